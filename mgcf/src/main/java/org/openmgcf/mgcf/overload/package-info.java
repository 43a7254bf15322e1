/** Holds peers and trunks to their limits. The queue that guards the whole gateway is in {@code core}. */
@NullMarked
package org.openmgcf.mgcf.overload;

import org.jspecify.annotations.NullMarked;
