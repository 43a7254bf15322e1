/**
 * The certificates and keys of SIP over TLS. Each failure is put in words that an
 * operator can act on.
 */
@NullMarked
package org.openmgcf.sip.tls;

import org.jspecify.annotations.NullMarked;
