/**
 * The parameters of Q.763, as immutable records. Each keeps all the bits that it was read from, so that spare bits and
 * unnamed code points are sent on as they came.
 */
@NullMarked
package org.openmgcf.isup.parameter;

import org.jspecify.annotations.NullMarked;
