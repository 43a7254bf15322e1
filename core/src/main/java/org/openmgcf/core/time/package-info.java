/**
 * Time as protocol logic sees it. The same code runs on the call thread's real clock and on a test's virtual one.
 */
@NullMarked
package org.openmgcf.core.time;

import org.jspecify.annotations.NullMarked;
