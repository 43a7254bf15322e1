package org.openmgcf.sip.session;

import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;

/** Whether a peer's re-INVITE or UPDATE runs into an exchange that is still open (RFC 3261 14.2, RFC 3311 5.2). */
enum Collision {
    NONE,
    /** The peer has yet to answer us: 491. */
    WITH_OURS,
    /** We have yet to answer the peer: 500 with Retry-After. */
    WITH_THEIRS;

    Collision or(Collision other) {
        return this == NONE ? other : this;
    }

    /** Whether a request starts an offer/answer exchange. A re-INVITE without an offer asks for one. */
    static boolean negotiates(SipRequest request) {
        return request.method() == Method.INVITE || request.body().sdp().isPresent();
    }
}
