/**
 * Call transfer across the border, one class to each role that the telephone user can have. Apart from the answer
 * to LOP, this is the project's own extension, built from messages that TS 24.629 and Q.732.7 define.
 */
@NullMarked
package org.openmgcf.mgcf.transfer;

import org.jspecify.annotations.NullMarked;
