package org.openmgcf.sip.transaction;

import java.time.Duration;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.Via;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Flow;

/** One request that we sent, repeated until a response comes. */
public abstract sealed class ClientTransaction permits InviteClientTransaction, NonInviteClientTransaction {
    /** What a response shares with its request (RFC 3261 17.1.3). */
    record Key(String branch, String method) {
        static Key of(SipMessage message) {
            return new Key(message.topVia().branch(), message.cseq().method());
        }
    }

    static final Event<SipResponse> PROVISIONAL = new Event<>("1xx");
    static final Event<SipResponse> SUCCESS = new Event<>("2xx");
    static final Event<SipResponse> FAILURE = new Event<>("300-699");
    static final Signal TRANSPORT_ERROR = new Signal("transport error");
    static final Event<Flow> DETOUR_FAILED = new Event<>("no TCP for a large request");

    final TransactionLayer layer;
    final Retransmitter retransmitter;

    private final ResponseListener listener;
    private SipRequest request;
    private Flow flow;

    ClientTransaction(
            TransactionLayer layer,
            SipRequest request,
            Flow flow,
            ResponseListener listener,
            Duration longestInterval) {
        this.layer = layer;
        this.request = request;
        this.flow = flow;
        this.listener = listener;
        this.retransmitter = new Retransmitter(
                layer.clock(), layer.timers().t1(), longestInterval, () -> transmit(this.request.encode()));
    }

    abstract StateMachine<?> machine();

    void start() {
        layer.add(Key.of(request), this);
        Octets octets = request.encode();
        // RFC 3261 9.1: CANCEL goes the way of its INVITE.
        Optional<Flow> detour = request.method() == Method.CANCEL
                ? Optional.empty()
                : layer.largeRequests().detour(flow, octets.length());
        detour.ifPresentOrElse(this::tryDetour, () -> transmitFirst(octets));
    }

    /** As it was sent, with its Via. */
    SipRequest request() {
        return request;
    }

    Flow flow() {
        return flow;
    }

    void fallBack(Flow direct) {
        layer.largeRequests().onFailure(flow);
        switchTo(direct);
        transmitFirst(request.encode());
    }

    void receive(SipResponse response) {
        if (response.isProvisional()) {
            machine().fire(PROVISIONAL, response);
        } else {
            machine().fire(response.isSuccess() ? SUCCESS : FAILURE, response);
        }
    }

    void passUp(SipResponse response) {
        listener.onResponse(response);
    }

    void stopAndPassUp(SipResponse response) {
        retransmitter.stop();
        passUp(response);
    }

    void timeOut() {
        terminate();
        listener.onNoResponse(NoResponse.TIMEOUT);
    }

    void reportTransportError() {
        terminate();
        listener.onNoResponse(NoResponse.TRANSPORT_ERROR);
    }

    void terminate() {
        retransmitter.stop();
        layer.remove(Key.of(request));
    }

    Duration timeout() {
        return layer.timers().timeout();
    }

    private void tryDetour(Flow detour) {
        Flow direct = flow;
        switchTo(detour);
        layer.transport().send(detour, request.encode(), () -> machine().fire(DETOUR_FAILED, direct));
    }

    private void switchTo(Flow other) {
        flow = other;
        request = request.withVia(new Via(
                other.protocol().name(),
                HostPort.of(other.local()),
                request.topVia().parameters()));
    }

    private void transmitFirst(Octets octets) {
        if (!flow.protocol().isReliable()) {
            retransmitter.start();
        }
        transmit(octets);
    }

    private void transmit(Octets octets) {
        layer.transport().send(flow, octets, () -> machine().fire(TRANSPORT_ERROR));
    }
}
