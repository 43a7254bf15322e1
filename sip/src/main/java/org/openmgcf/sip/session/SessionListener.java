package org.openmgcf.sip.session;

import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;

/**
 * Hears what the peer does to one session. Each callback may call that session or any other. Nothing is heard after
 * {@link #onEnded}, nor after the application's own {@code hangUp} or {@code reject}. If a callback throws, the
 * request that it was to decide gets 500, and otherwise SIP goes on as if it had returned.
 */
public interface SessionListener {
    /** For a session that is rejected at once. */
    SessionListener NONE = ending -> {};

    /** Outgoing: a provisional response other than 100. Only an unreliable one may be a retransmission. */
    default void onProgress(SipResponse response) {}

    /** Outgoing: the first 2xx, which has had its ACK. */
    default void onAnswered(SipResponse response) {}

    /** Incoming: the PRACK for the response that held our offer, if the INVITE had none. It owes the answer. */
    default void onProgressAcknowledged(SipRequest prack) {}

    /** Incoming: the ACK for our 2xx. It holds the answer, if the 2xx held the offer. */
    default void onConfirmed(SipRequest ack) {}

    /** A re-INVITE, an UPDATE or a PRACK with a new offer, that collides with nothing. */
    default void onModification(Modification modification) {
        modification.reject(Status.NOT_ACCEPTABLE_HERE, Headers.NONE);
    }

    /** The ACK for a re-INVITE that was accepted. It holds the answer, if the 2xx held the offer. */
    default void onModificationConfirmed(Modification modification, SipRequest ack) {}

    /** The 2xx to a re-INVITE that the session timer sent. It answers our latest SDP, and may move the peer's media. */
    default void onRefreshAnswered(SipResponse response) {}

    /**
     * An INFO, in any phase.
     *
     * @return whether it was understood, which gives 200. Otherwise one with a body gets 415.
     */
    default boolean onInfo(SipRequest info) {
        return false;
    }

    /** A REFER about this session, in any phase. */
    default void onReferral(Referral referral) {
        referral.reject(Status.FORBIDDEN, Headers.NONE);
    }

    /**
     * A new call whose Replaces names this session, which is confirmed, or early and outgoing. Whoever accepts the
     * new session hangs up this one.
     *
     * @return who hears of the new session
     */
    default SessionListener onReplacement(IncomingSession replacement) {
        replacement.reject(Status.FORBIDDEN, Headers.NONE);
        return NONE;
    }

    /** The session is over. Whatever SIP still requires is done without the application. */
    void onEnded(Ending ending);
}
