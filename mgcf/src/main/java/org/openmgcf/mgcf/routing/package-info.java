/**
 * Where a call goes. A route is chosen by the call's origin and the longest prefix of the called number.
 */
@NullMarked
package org.openmgcf.mgcf.routing;

import org.jspecify.annotations.NullMarked;
