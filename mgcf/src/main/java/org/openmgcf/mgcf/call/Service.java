package org.openmgcf.mgcf.call;

import java.util.Optional;
import org.openmgcf.bicc.bearer.Digit;
import org.openmgcf.isup.circuit.Release;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.session.SessionListener;

/** One procedure of one call, such as its set-up, hold or transfer. It overrides only the events that concern it. */
public interface Service {

    /** While this is false it hears only {@link #onCleared}. It may depend on the peer, and so change during a call. */
    default boolean isActive() {
        return true;
    }

    /** Whether it has nothing left to do once the call is answered, and need not be kept. */
    default boolean endsWithSetUp() {
        return false;
    }

    /** Why the call that this INVITE asks for must be refused. */
    default Optional<Clearing> objectionTo(SipRequest invite) {
        return Optional.empty();
    }

    /** Why this IAM's call must not be offered to the SIP leg's peer. */
    default Optional<Clearing> objectionTo(IsupMessage iam) {
        return Optional.empty();
    }

    /** Any message of the call but its IAM and REL. */
    default void onCircuitMessage(IsupMessage message) {}

    /** The media gateway has given the address of a circuit that we seized, and did not at once. */
    default void onMediaReady() {}

    /** A key that a BICC exchange has sent beside the audio. */
    default void onDigit(Digit digit) {}

    /** A provisional response or the 2xx to the SIP leg's INVITE. */
    default void onSipResponse(SipResponse response) {}

    /** The session has been changed, by a request of the peer's with these headers or by one of ours. */
    default void onSipModified(Headers headers) {}

    /** A SIP leg has become the call's, for the first time or again. */
    default void onSipLegAdopted() {}

    /** @return whether this service understands the INFO's body */
    default boolean onInfo(SipRequest info) {
        return false;
    }

    /** @return whether this service has taken the REFER */
    default boolean onReferral(Referral referral) {
        return false;
    }

    /** @return who hears of the new session, if this service has taken the INVITE with Replaces */
    default Optional<SessionListener> onReplacement(IncomingSession replacement) {
        return Optional.empty();
    }

    /** @return whether this service keeps the call alive although its circuit is gone */
    default boolean recoversFromCircuitLoss(Release release) {
        return false;
    }

    /** @param headers those of the message that ended the leg
     * @return whether this service keeps the call alive although its SIP leg is gone */
    default boolean recoversFromSipLoss(Clearing clearing, Headers headers) {
        return false;
    }

    /** Amends the IAM, ACM, CPG, ANM, CON or REL that is made from this message. */
    default IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        return draft;
    }

    /** Amends the INVITE, response or BYE that is made from this message. */
    default SipDraft toSip(IsupMessage source, SipDraft draft) {
        return draft;
    }

    /** Amends the Request-URI that is made from this IAM. */
    default SipUri toTarget(IsupMessage iam, SipUri draft) {
        return draft;
    }

    /** @return whether this service keeps the answer from the exchange until it runs {@code proceed} */
    default boolean delaysAnswer(SipResponse success, Runnable proceed) {
        return false;
    }

    /** The last event. Both of the call's legs have been cleared. */
    default void onCleared(Clearing clearing) {}
}
