/**
 * Session descriptions (RFC 4566), as far as offer and answer need them. Lines that negotiation does not use are
 * skipped, so they never fail a call.
 */
@NullMarked
package org.openmgcf.sip.sdp;

import org.jspecify.annotations.NullMarked;
