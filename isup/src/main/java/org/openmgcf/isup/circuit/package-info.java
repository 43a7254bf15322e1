/**
 * The call and circuit procedures of Q.764, with no I/O. {@link org.openmgcf.isup.circuit.CircuitGroup} is the way in,
 * and {@code CircuitTable} is the state machine of one circuit.
 */
@NullMarked
package org.openmgcf.isup.circuit;

import org.jspecify.annotations.NullMarked;
