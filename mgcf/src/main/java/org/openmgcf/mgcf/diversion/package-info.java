/**
 * Call diversion across the border (TS 29.163 7.5.4). History-Info, the Diversion header and ISUP's parameters
 * each map to and from one summary of a call's diversions.
 */
@NullMarked
package org.openmgcf.mgcf.diversion;

import org.jspecify.annotations.NullMarked;
