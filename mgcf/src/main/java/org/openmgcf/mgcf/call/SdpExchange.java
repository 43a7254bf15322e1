package org.openmgcf.mgcf.call;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openmgcf.core.Octets;
import org.openmgcf.mgcf.call.SipLeg.HoldReason;
import org.openmgcf.mgcf.negotiation.Negotiation;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.sdp.MediaDescription;
import org.openmgcf.sip.session.Content;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Modification;
import org.openmgcf.sip.session.Outcome;
import org.openmgcf.sip.session.Phase;
import org.openmgcf.sip.session.Session;

/** Which SIP message of a leg carries which offer and which answer (RFC 6337 table 1). */
final class SdpExchange {
    private static final int MAX_FORKS = 16;

    private final Call call;
    private final Runnable onStreamChanged;
    private final Negotiation negotiation;
    private final Set<HoldReason> holdReasons = EnumSet.noneOf(HoldReason.class);
    private final Map<String, List<MediaDescription>> earlyAnswers = new HashMap<>(0);
    private Body firstDescription = Body.NONE;
    private Headers news = Headers.NONE;
    private boolean answerOwed;

    SdpExchange(Call call, Runnable onStreamChanged) {
        this.call = call;
        this.onStreamChanged = onStreamChanged;
        long sessionId = call.context().environment().random().nextInt(1, Integer.MAX_VALUE);
        negotiation = new Negotiation(
                sessionId, call.circuit().mediaAddress(), call.circuit().codecs());
    }

    Negotiation negotiation() {
        return negotiation;
    }

    void hold(HoldReason reason, boolean holding) {
        if (holding) {
            holdReasons.add(reason);
        } else {
            holdReasons.remove(reason);
        }
        negotiation.hold(!holdReasons.isEmpty());
    }

    /** Headers for the next request. */
    void announce(Headers headers) {
        news = headers;
    }

    Body firstOffer(boolean withPreconditions) {
        if (withPreconditions) {
            negotiation.offerPreconditions();
        }
        firstDescription = body(negotiation.offer());
        return firstDescription;
    }

    /** An offer may not go into a response that can be lost. */
    Body forProgress(IncomingSession session) {
        return session.progressIsReliable() || session.invite().body().sdp().isPresent()
                ? forSuccess(session)
                : Body.NONE;
    }

    /** The description goes once in a reliable response, and is repeated unchanged in the others (RFC 3261 13.2.1). */
    Body forSuccess(IncomingSession session) {
        if (firstDescription.isEmpty()) {
            firstDescription = descriptionFor(session.invite());
            return firstDescription;
        }
        return session.progressIsReliable() ? Body.NONE : firstDescription;
    }

    void takeEarlyAnswer(SipResponse response) {
        Optional<List<MediaDescription>> answer = Offers.in(response);
        if (answer.isPresent() && accept(answer) && earlyAnswers.size() < MAX_FORKS) {
            earlyAnswers.put(fork(response), answer.get());
        }
    }

    /** A 2xx without SDP stands by the early answer of its own fork. */
    boolean takeFinalAnswer(SipResponse response) {
        Optional<List<MediaDescription>> answer =
                Offers.in(response).or(() -> Optional.ofNullable(earlyAnswers.get(fork(response))));
        earlyAnswers.clear();
        return accept(answer);
    }

    /** @return false if the peer owed an answer, and this is none that we can use */
    boolean takeAnswerIfOwed(SipMessage acknowledgement) {
        if (!answerOwed) {
            return true;
        }
        answerOwed = false;
        return accept(Offers.in(acknowledgement));
    }

    /** @return whether the modification is complete: it was neither refused, nor waits for an answer in the ACK */
    boolean respondTo(Modification modification) {
        Optional<Clearing> objection =
                Offers.objectionTo(modification.request(), call.circuit().codecs());
        if (objection.isPresent()) {
            modification.reject(
                    objection.get().status(), Refusals.warning(objection.get().detail(), call.context()));
            return false;
        }
        boolean bare = modification.request().method() != Method.INVITE
                && modification.request().body().sdp().isEmpty();
        modification.accept(Headers.NONE, bare ? Body.NONE : descriptionFor(modification.request()));
        return bare || !answerOwed;
    }

    /** @param onUnusableAnswer the session has no stream any more */
    void renegotiate(Session session, Runnable onUnusableAnswer) {
        if (needsOffer()) {
            // TS 29.163 9.2.10: UPDATE before the answer, and preferably a re-INVITE after it.
            boolean early = session.phase() == Phase.EARLY && session.peerAllowsUpdate();
            modify(session, early ? Method.UPDATE : Method.INVITE, onUnusableAnswer);
        } else if (!news.equals(Headers.NONE)) {
            modify(session, session.peerAllowsUpdate() ? Method.UPDATE : Method.INVITE, onUnusableAnswer);
        }
    }

    private void modify(Session session, Method method, Runnable onUnusableAnswer) {
        var request = new Request(method, onUnusableAnswer);
        session.modify(method, request::content, request::conclude);
    }

    // Until the first description has gone out, it will say all that an offer could.
    private boolean needsOffer() {
        return !firstDescription.isEmpty() && negotiation.needsOffer();
    }

    private Body descriptionFor(SipMessage request) {
        Optional<List<MediaDescription>> offer = Offers.in(request);
        if (offer.isEmpty()) {
            answerOwed = true;
            return body(negotiation.fullOffer());
        }
        Body answer = body(negotiation.answer(offer.get()).orElseThrow());
        onStreamChanged.run();
        return answer;
    }

    private boolean accept(Optional<List<MediaDescription>> answer) {
        boolean usable = answer.isPresent() && negotiation.accept(answer.get());
        if (usable) {
            onStreamChanged.run();
        }
        return usable;
    }

    private static String fork(SipResponse response) {
        return response.to().tag().orElse("");
    }

    private static Body body(Octets sdp) {
        return new Body(Body.SDP, sdp);
    }

    /** A re-INVITE or UPDATE of ours. It may wait or be repeated, so it is filled only when it leaves. */
    private final class Request {
        private final Method method;
        private final Runnable onUnusableAnswer;
        private Content sent = new Content(Headers.NONE, Body.NONE);

        Request(Method method, Runnable onUnusableAnswer) {
            this.method = method;
            this.onUnusableAnswer = onUnusableAnswer;
        }

        Optional<Content> content() {
            if (!needsOffer() && news.equals(Headers.NONE)) {
                return Optional.empty();
            }
            sent = new Content(news, needsOffer() || method == Method.INVITE ? body(negotiation.offer()) : Body.NONE);
            return Optional.of(sent);
        }

        void conclude(Outcome outcome) {
            if (news.equals(sent.headers())) {
                news = Headers.NONE;
            }
            if (outcome instanceof Outcome.Accepted accepted
                    && !sent.body().isEmpty()
                    && !accept(Offers.in(accepted.response()))) {
                onUnusableAnswer.run();
            }
        }
    }
}
