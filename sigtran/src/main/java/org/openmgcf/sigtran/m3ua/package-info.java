/**
 * The procedures of M3UA (RFC 4666), for the end that connects and the end that listens. Nothing here touches a socket
 * or the wall clock.
 */
@NullMarked
package org.openmgcf.sigtran.m3ua;

import org.jspecify.annotations.NullMarked;
