package org.openmgcf.sip.transaction;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Flow;

/** RFC 3261 17.1.1, as figure 5 of RFC 6026 redraws it, with a state for the wait after CANCEL (RFC 3261 9.1). */
public final class InviteClientTransaction extends ClientTransaction {
    private enum State {
        CALLING,
        PROCEEDING,
        CANCELLED,
        ACCEPTED,
        COMPLETED,
        TERMINATED
    }

    private static final Duration SHORTEST_TIMER_D = Duration.ofSeconds(32);

    private static final Event<Headers> CANCEL = new Event<>("cancel");
    private static final Signal TIMER_B = new Signal("timer B");
    private static final Signal TIMER_D = new Signal("timer D");
    private static final Signal TIMER_M = new Signal("timer M");
    private static final Signal NO_487 = new Signal("no response after CANCEL");

    private static final StateTable<InviteClientTransaction, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.CALLING)
                .timer(ClientTransaction::timeout, TIMER_B)
                .on(PROVISIONAL, State.PROCEEDING, ClientTransaction::stopAndPassUp)
                .on(TIMER_B, State.TERMINATED, ClientTransaction::timeOut)
                .on(DETOUR_FAILED, ClientTransaction::fallBack)
                .on(TRANSPORT_ERROR, State.TERMINATED, ClientTransaction::reportTransportError);
        table.in(State.PROCEEDING)
                .on(PROVISIONAL, ClientTransaction::passUp)
                .on(CANCEL, State.CANCELLED, InviteClientTransaction::sendCancel);
        table.in(State.CANCELLED)
                .timer(ClientTransaction::timeout, NO_487)
                .on(NO_487, State.TERMINATED, ClientTransaction::timeOut);
        table.in(State.CALLING, State.PROCEEDING, State.CANCELLED)
                .on(SUCCESS, State.ACCEPTED, ClientTransaction::stopAndPassUp)
                .on(FAILURE, State.COMPLETED, InviteClientTransaction::complete)
                .ignoreOthers();
        table.in(State.ACCEPTED)
                .timer(ClientTransaction::timeout, TIMER_M)
                .on(SUCCESS, ClientTransaction::passUp)
                .on(TIMER_M, State.TERMINATED, ClientTransaction::terminate)
                .ignoreOthers();
        table.in(State.COMPLETED)
                .timer(InviteClientTransaction::timerD, TIMER_D)
                .on(FAILURE, InviteClientTransaction::acknowledge)
                .on(TIMER_D, State.TERMINATED, ClientTransaction::terminate)
                .ignoreOthers();
        table.in(State.TERMINATED).ignoreOthers();
    });

    private final StateMachine<State> machine;

    InviteClientTransaction(TransactionLayer layer, SipRequest invite, Flow flow, ResponseListener listener) {
        super(layer, invite, flow, listener, layer.timers().timeout());
        machine = TABLE.start(this, State.CALLING, layer.clock());
    }

    /** Sends CANCEL if a provisional response has come and no final one. The INVITE then has 64 T1 left. */
    public void cancel(Headers headers) {
        machine.fire(CANCEL, headers);
    }

    @Override
    StateMachine<?> machine() {
        return machine;
    }

    private void sendCancel(Headers headers) {
        SipRequest cancel = sibling(Method.CANCEL, request()).headers(headers).build();
        new NonInviteClientTransaction(layer, cancel, flow(), ResponseListener.ignoring()).start();
    }

    private void complete(SipResponse failure) {
        acknowledge(failure);
        stopAndPassUp(failure);
    }

    private void acknowledge(SipResponse failure) {
        layer.transport().send(flow(), sibling(Method.ACK, failure).build().encode(), () -> {});
    }

    /** A request on the INVITE's own branch (RFC 3261 9.1 and 17.1.1.3). */
    private SipRequest.Builder sibling(Method method, SipMessage sourceOfTo) {
        Headers invite = request().headers();
        return SipRequest.builder(method, request().uri())
                .headers(invite.only(HeaderNames.VIA))
                .headers(invite.only(HeaderNames.MAX_FORWARDS))
                .headers(invite.only(HeaderNames.ROUTE))
                .headers(invite.only(HeaderNames.FROM))
                .headers(sourceOfTo.headers().only(HeaderNames.TO))
                .headers(invite.only(HeaderNames.CALL_ID))
                .sequence(request().cseq().number());
    }

    private Duration timerD() {
        return flow().protocol().isReliable() ? Duration.ZERO : Collections.max(List.of(SHORTEST_TIMER_D, timeout()));
    }
}
