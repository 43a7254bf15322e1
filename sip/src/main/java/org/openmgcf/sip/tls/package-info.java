/**
 * The certificates and keys of SIP over TLS, and the handshakes that use them. Each failure is put in words that an
 * operator can act on.
 */
@NullMarked
package org.openmgcf.sip.tls;

import org.jspecify.annotations.NullMarked;
