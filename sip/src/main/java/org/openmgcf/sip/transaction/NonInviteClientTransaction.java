package org.openmgcf.sip.transaction;

import java.time.Duration;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Flow;

/** RFC 3261 17.1.2. Timer F runs through both Trying and Proceeding, so they are one state here. */
final class NonInviteClientTransaction extends ClientTransaction {
    private enum State {
        TRYING,
        COMPLETED,
        TERMINATED
    }

    private static final Signal TIMER_F = new Signal("timer F");
    private static final Signal TIMER_K = new Signal("timer K");

    private static final StateTable<NonInviteClientTransaction, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.TRYING)
                .timer(ClientTransaction::timeout, TIMER_F)
                .on(PROVISIONAL, NonInviteClientTransaction::proceed)
                .on(SUCCESS, State.COMPLETED, ClientTransaction::stopAndPassUp)
                .on(FAILURE, State.COMPLETED, ClientTransaction::stopAndPassUp)
                .on(TIMER_F, State.TERMINATED, ClientTransaction::timeOut)
                .on(DETOUR_FAILED, ClientTransaction::fallBack)
                .on(TRANSPORT_ERROR, State.TERMINATED, ClientTransaction::reportTransportError)
                .ignoreOthers();
        table.in(State.COMPLETED)
                .timer(NonInviteClientTransaction::timerK, TIMER_K)
                .on(TIMER_K, State.TERMINATED, ClientTransaction::terminate)
                .ignoreOthers();
        table.in(State.TERMINATED).ignoreOthers();
    });

    private final StateMachine<State> machine;

    NonInviteClientTransaction(TransactionLayer layer, SipRequest request, Flow flow, ResponseListener listener) {
        super(layer, request, flow, listener, layer.timers().t2());
        machine = TABLE.start(this, State.TRYING, layer.clock());
    }

    @Override
    StateMachine<?> machine() {
        return machine;
    }

    private void proceed(SipResponse provisional) {
        retransmitter.slowDown();
        passUp(provisional);
    }

    private Duration timerK() {
        return flow().protocol().isReliable() ? Duration.ZERO : layer.timers().t4();
    }
}
