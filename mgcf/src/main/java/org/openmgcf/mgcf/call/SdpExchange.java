package org.openmgcf.mgcf.call;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Lists;
import org.openmgcf.core.Octets;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.mgcf.call.SipLeg.HoldReason;
import org.openmgcf.mgcf.negotiation.Negotiation;
import org.openmgcf.mgcf.negotiation.Negotiation.Offer;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.CSeq;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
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

    /** Our offer in the response to a request that had none. */
    private record Unanswered(CSeq request, Offer offer) {}

    private final Call call;
    private final Runnable onStreamChanged;
    private final Negotiation negotiation;
    private List<HoldReason> holdReasons = List.of();
    private Map<String, List<MediaDescription>> earlyAnswers = Map.of();
    private Body firstDescription = Body.NONE;
    private Headers news = Headers.NONE;
    private @Nullable Offer firstOffer;
    private @Nullable Unanswered unanswered;

    /** Until the answer, the tag of the callee whose description is in force. */
    private String currentFork = "";

    SdpExchange(Call call, Runnable onStreamChanged) {
        this.call = call;
        this.onStreamChanged = onStreamChanged;
        long sessionId = call.context().environment().random().nextInt(1, Integer.MAX_VALUE);
        negotiation = new Negotiation(
                sessionId,
                call.circuit().mediaAddress(),
                call.circuit().codecs(),
                call.circuit().trunk().media().carriesTelephoneEvents());
    }

    Negotiation negotiation() {
        return negotiation;
    }

    void hold(HoldReason reason, boolean holding) {
        List<HoldReason> others = Lists.minus(holdReasons, reason);
        holdReasons = holding ? Lists.plus(others, reason) : others;
        negotiation.hold(!holdReasons.isEmpty());
    }

    /** Headers for the next request. */
    void announce(Headers headers) {
        news = headers;
    }

    Body firstOffer(boolean withPreconditions) {
        followBearer();
        if (withPreconditions) {
            negotiation.offerPreconditions();
        }
        firstOffer = negotiation.offer();
        firstDescription = body(firstOffer.description());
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

    /**
     * Takes a response to our INVITE. One without SDP stands by the early answer of its own fork.
     *
     * @return whether that fork has given an answer that we can use
     */
    boolean takeAnswer(SipResponse response) {
        String fork = response.to().tag().orElse("");
        Optional<List<MediaDescription>> earlier = Optional.ofNullable(earlyAnswers.get(fork));
        Optional<List<MediaDescription>> answer =
                Offers.in(response).or(() -> earlier.filter(its -> response.isSuccess()));
        // RFC 3261 13.2.1: a response only repeats the first answer, which an UPDATE may have overtaken since.
        boolean repeated = fork.equals(currentFork) && answer.isPresent() && answer.equals(earlier);
        if (!repeated && !accept(firstOffer, answer)) {
            return false;
        }
        currentFork = response.isSuccess() ? "" : fork;
        if (response.isSuccess()) {
            earlyAnswers = Map.of();
            firstOffer = null;
        } else if (earlyAnswers.size() < MAX_FORKS) {
            earlyAnswers = new HashMap<>(earlyAnswers);
            earlyAnswers.put(fork, answer.orElseThrow());
        }
        return true;
    }

    /** Whether the ACK or PRACK of our response to this request owes an answer. */
    boolean awaitsAnswerAfter(SipRequest request) {
        return unanswered != null && unanswered.request().equals(request.cseq());
    }

    /** @return whether it has an answer that we can use */
    boolean takeOwedAnswer(SipRequest acknowledgement) {
        Offer offer = Objects.requireNonNull(unanswered).offer();
        unanswered = null;
        return accept(offer, Offers.in(acknowledgement));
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
        currentFork = bare ? currentFork : modification.request().from().tag().orElse("");
        return !awaitsAnswerAfter(modification.request());
    }

    /** @param onAnswer told whether the answer, if one comes, leaves a stream */
    void renegotiate(Session session, Consumer<Boolean> onAnswer) {
        if (hasSomethingToSay()) {
            // TS 29.163 9.2.10: an offer goes in UPDATE before the answer, and preferably in a re-INVITE after it.
            boolean update = session.peerAllowsUpdate() && (session.phase() == Phase.EARLY || !needsOffer());
            var request = new Request(update ? Method.UPDATE : Method.INVITE, onAnswer);
            session.modify(request.method, request::content, request::conclude);
        }
    }

    private boolean hasSomethingToSay() {
        return needsOffer() || !news.equals(Headers.NONE);
    }

    // Until the first description has gone out, it will say all that an offer could.
    private boolean needsOffer() {
        followBearer();
        return !firstDescription.isEmpty() && negotiation.needsOffer();
    }

    private Body descriptionFor(SipMessage request) {
        followBearer();
        Optional<List<MediaDescription>> offer = Offers.in(request);
        if (offer.isEmpty()) {
            unanswered = new Unanswered(request.cseq(), negotiation.fullOffer());
            return body(unanswered.offer().description());
        }
        Body answer = body(negotiation.answer(offer.get()).orElseThrow());
        onStreamChanged.run();
        return answer;
    }

    /** The codecs of a BICC bearer change during a call, without a move to another circuit. */
    private void followBearer() {
        List<MediaFormat> formats = call.circuit().bearerFormats();
        if (!formats.isEmpty()) {
            negotiation.followBearer(formats);
        }
    }

    private boolean accept(@Nullable Offer offer, Optional<List<MediaDescription>> answer) {
        return offer != null && answer.isPresent() && negotiation.accept(offer, answer.get());
    }

    private static Body body(Octets sdp) {
        return new Body(Body.SDP, sdp);
    }

    /** A re-INVITE or UPDATE of ours. It may wait or be repeated, so it is filled only when it leaves. */
    private final class Request {
        private final Method method;
        private final Consumer<Boolean> onAnswer;
        private Headers headers = Headers.NONE;
        private @Nullable Offer offer;

        Request(Method method, Consumer<Boolean> onAnswer) {
            this.method = method;
            this.onAnswer = onAnswer;
        }

        Optional<Content> content() {
            if (!hasSomethingToSay()) {
                return Optional.empty();
            }
            headers = news;
            offer = needsOffer() || method == Method.INVITE ? negotiation.offer() : null;
            return Optional.of(new Content(headers, offer == null ? Body.NONE : body(offer.description())));
        }

        void conclude(Outcome outcome) {
            if (news.equals(headers)) {
                news = Headers.NONE;
            }
            if (outcome instanceof Outcome.Accepted accepted && offer != null) {
                onAnswer.accept(accept(offer, Offers.in(accepted.response())));
            } else if (offer != null) {
                call.circuit().onOfferRefused();
            }
        }
    }
}
