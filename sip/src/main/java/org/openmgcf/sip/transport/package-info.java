/** Carries whole SIP messages as octets. {@link org.openmgcf.sip.transport.SipTransport} is the seam below the protocol logic, and has no sockets, so that a test can stand in for the network. */
@NullMarked
package org.openmgcf.sip.transport;

import org.jspecify.annotations.NullMarked;
