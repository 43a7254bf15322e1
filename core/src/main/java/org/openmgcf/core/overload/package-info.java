/** Keeps the call thread at work when it is offered more calls than it can carry. All its roles share one queue. */
@NullMarked
package org.openmgcf.core.overload;

import org.jspecify.annotations.NullMarked;
