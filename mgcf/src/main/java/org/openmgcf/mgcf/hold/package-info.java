/**
 * Hold and retrieval in both directions. A notification on the circuit becomes an SDP direction, and the reverse.
 */
@NullMarked
package org.openmgcf.mgcf.hold;

import org.jspecify.annotations.NullMarked;
