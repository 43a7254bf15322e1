package org.openmgcf.appserver.b2bua;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.InviteClientTransaction;
import org.openmgcf.sip.transport.Flow;

/**
 * An INVITE or re-INVITE of ours. Its listener gets every response but 100, and the 2xx of each fork once, which it
 * must then acknowledge.
 */
final class SentInvite {
    static final int MAX_FORKS = 16;

    /** Timer C (RFC 3261 16.6): more than three minutes since the last provisional response. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(181);

    private final Stack stack;
    private final SipRequest request;
    private final Flow flow;
    private final Consumer<SipResponse> listener;
    private final InviteClientTransaction transaction;
    private final Map<String, Runnable> acksByTag = new HashMap<>();
    private Timer timerC = Timer.NONE;
    private @Nullable Headers cancellation;

    SentInvite(Stack stack, SipRequest request, Flow flow, Consumer<SipResponse> listener) {
        this.stack = stack;
        this.request = request;
        this.flow = flow;
        this.listener = listener;
        this.transaction = stack.transactions().sendInvite(request, flow, Crossing.responsesTo(this::onResponse));
    }

    /** Starts a dialog of its own, with a new Call-ID. */
    static SentInvite start(Stack stack, Draft draft, long maxForwards, Flow flow, Consumer<SipResponse> listener) {
        // RFC 5502 7.2: the served user is named only between the serving proxy and its servers.
        Headers headers =
                draft.routes().isEmpty() ? draft.headers().without(HeaderNames.P_SERVED_USER) : draft.headers();
        SipRequest invite = SipRequest.builder(Method.INVITE, draft.target())
                .header(HeaderNames.MAX_FORWARDS, maxForwards)
                .headers(Headers.NONE.withEach(HeaderNames.ROUTE, draft.routes()))
                .header(HeaderNames.RECORD_ROUTE, Router.recordRouteFor(draft.target(), flow))
                .header(
                        HeaderNames.FROM,
                        draft.from().withParameter("tag", stack.identifiers().tag()))
                .header(HeaderNames.TO, draft.to())
                .header(HeaderNames.CALL_ID, stack.identifiers().callId())
                .sequence(1)
                .headers(stack.legs().translated(headers))
                .body(draft.body())
                .build();
        return new SentInvite(stack, invite, flow, listener);
    }

    String callId() {
        return request.callId();
    }

    /** The leg that a response with a To tag makes. */
    Leg legFor(SipResponse response) {
        var leg = new Leg(stack, dialogOf(response), Party.at(request.uri()).updatedBy(response));
        leg.showContactIn(request.headers());
        leg.descriptions().shown(request.body());
        leg.invites().sent(request);
        return leg;
    }

    /** The last Record-Route is our own, and so no part of the route from here. */
    Dialog dialogOf(SipResponse response) {
        Dialog whole = Dialog.asClient(request, response, flow);
        List<String> routes = whole.routeSet();
        boolean fromHere = routes.stream()
                .limit(1)
                .flatMap(route -> NameAddress.parse(route).stream())
                .anyMatch(route -> stack.router().isOwn(route.uri(), flow));
        return new Dialog(
                whole.id(),
                whole.local(),
                whole.remote(),
                whole.localSequence(),
                whole.remoteSequence(),
                whole.remoteTarget(),
                routes.stream().skip(fromHere ? 1 : 0).toList(),
                flow);
    }

    /** The CANCEL waits for a provisional response, and is not sent after a final one. */
    void cancel(Headers headers) {
        cancellation = headers;
        transaction.cancel(headers);
    }

    void acknowledge(Leg leg, SipResponse success, Headers headers, Body body) {
        Runnable ack = leg.prepareAck(request.cseq().number(), headers, body);
        acksByTag.put(tagOf(success), ack);
        leg.invites().close();
        ack.run();
    }

    /** Acknowledges a 2xx that nobody wants. If it holds an offer, the ACK must still answer that. */
    void dismiss(Leg leg, SipResponse success) {
        Body answer = request.body().sdp().isPresent() ? Body.NONE : Descriptions.refusalOf(success.body());
        acknowledge(leg, success, Headers.NONE, answer);
    }

    /** Ends the dialog of a 2xx that came too late, or from a second fork (RFC 3261 13.2.2.4). */
    void turnDown(SipResponse success) {
        Leg leg = legFor(success);
        leg.confirm();
        dismiss(leg, success);
        leg.hangUp();
    }

    static String tagOf(SipResponse response) {
        return response.to().tag().orElse("");
    }

    private void onResponse(SipResponse response) {
        timerC.cancel();
        if (response.isProvisional()) {
            onProvisional(response);
        } else if (!response.isSuccess()) {
            listener.accept(response);
        } else if (acksByTag.containsKey(tagOf(response))) {
            Objects.requireNonNull(acksByTag.get(tagOf(response))).run();
        } else if (acksByTag.size() < MAX_FORKS) {
            acksByTag.put(tagOf(response), () -> {});
            listener.accept(response);
        }
    }

    private void onProvisional(SipResponse response) {
        if (cancellation != null) {
            transaction.cancel(cancellation);
            return;
        }
        timerC = stack.clock().schedule(LONGEST_SILENCE, () -> cancel(Headers.NONE));
        if (response.status() != Status.TRYING) {
            listener.accept(response);
        }
    }
}
