/**
 * How the gateway explains itself. It has the catalogue of counters, the bounded log of bad input, and the tap
 * that sees every message on the wire.
 */
@NullMarked
package org.openmgcf.core.observe;

import org.jspecify.annotations.NullMarked;
