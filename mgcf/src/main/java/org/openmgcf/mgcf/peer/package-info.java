/**
 * The gateway's SIP neighbours. It tells which peer a request came from, and where a request to a peer goes.
 */
@NullMarked
package org.openmgcf.mgcf.peer;

import org.jspecify.annotations.NullMarked;
