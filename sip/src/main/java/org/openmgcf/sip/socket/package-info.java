/** The real transport: UDP, TCP and TLS sockets on the call thread's Netty loop. Only start-up code uses this package. */
@NullMarked
package org.openmgcf.sip.socket;

import org.jspecify.annotations.NullMarked;
