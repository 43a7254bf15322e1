/**
 * The gateway's circuits. It joins each configured trunk to MTP below it and to its media gateway.
 */
@NullMarked
package org.openmgcf.mgcf.trunk;

import org.jspecify.annotations.NullMarked;
