package org.openmgcf.sip.transaction;

import java.time.Duration;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Flow;

/** RFC 3261 17.2.2. It has no Proceeding state, because RFC 4320 leaves us no provisional response to send. */
final class NonInviteServerTransaction extends ServerTransaction {
    private enum State {
        TRYING,
        COMPLETED,
        TERMINATED
    }

    private static final Event<SipResponse> FINAL = new Event<>("200-699");
    private static final Signal REQUEST = new Signal("request");
    private static final Signal TIMER_J = new Signal("timer J");

    private static final StateTable<NonInviteServerTransaction, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.TRYING)
                .on(FINAL, State.COMPLETED, ServerTransaction::transmit)
                .ignoreOthers();
        table.in(State.COMPLETED)
                .timer(NonInviteServerTransaction::timerJ, TIMER_J)
                .on(REQUEST, ServerTransaction::repeatResponse)
                .on(TIMER_J, State.TERMINATED, ServerTransaction::terminate)
                .ignoreOthers();
        table.in(State.TERMINATED).ignoreOthers();
    });

    private final StateMachine<State> machine;

    NonInviteServerTransaction(TransactionLayer layer, ServerKey key, SipRequest request, Flow flow, String newTag) {
        super(layer, key, request, flow, newTag);
        machine = TABLE.start(this, State.TRYING, layer.clock());
    }

    @Override
    void respond(SipResponse response) {
        if (!response.isProvisional()) {
            machine.fire(FINAL, response);
        }
    }

    @Override
    void receive(SipRequest again) {
        machine.fire(REQUEST);
    }

    @Override
    void cancel(SipRequest cancel) {
        // RFC 3261 9.2: CANCEL has no effect on any request but INVITE.
    }

    private Duration timerJ() {
        return flow().protocol().isReliable() ? Duration.ZERO : layer.timers().timeout();
    }
}
