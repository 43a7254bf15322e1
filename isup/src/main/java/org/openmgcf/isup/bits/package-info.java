/**
 * Fields that fill each octet from its least significant bit upwards, and go on in the next octet. TS 186 009-3
 * clause 4.3.2.3.3.2 calls this LowToHigh encoding.
 */
@NullMarked
package org.openmgcf.isup.bits;

import org.jspecify.annotations.NullMarked;
