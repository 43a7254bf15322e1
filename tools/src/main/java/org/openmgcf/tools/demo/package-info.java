/**
 * The demo: a gateway between the simulated exchange and SIP phones on JAIN-SIP, all on loopback. A script moves the
 * phones and the exchange, and is checked against the messages that crossed the gateway's sockets.
 */
@NullMarked
package org.openmgcf.tools.demo;

import org.jspecify.annotations.NullMarked;
