package org.openmgcf.sip.transaction;

import java.time.Duration;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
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

    final TransactionLayer layer;
    final SipRequest request;
    final Flow flow;
    final Retransmitter retransmitter;

    private final ResponseListener listener;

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
        this.retransmitter = new Retransmitter(layer.clock(), layer.timers().t1(), longestInterval, this::transmit);
    }

    abstract StateMachine<?> machine();

    void start() {
        layer.add(Key.of(request), this);
        if (!flow.protocol().isReliable()) {
            retransmitter.start();
        }
        transmit();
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

    private void transmit() {
        layer.transport().send(flow, request.encode(), () -> machine().fire(TRANSPORT_ERROR));
    }
}
