/**
 * A call is a circuit leg, a SIP leg and the bridge between them. The bridge holds no procedure of its own: it
 * tells the call's services what happens, and clears both legs when one ends.
 */
@NullMarked
package org.openmgcf.mgcf.call;

import org.jspecify.annotations.NullMarked;
