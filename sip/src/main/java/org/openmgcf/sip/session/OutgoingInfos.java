package org.openmgcf.sip.session;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.ResponseListener;

/** Our INFO requests in one session. They go one at a time, so that digits cannot overtake each other. */
final class OutgoingInfos {
    private enum State {
        IDLE,
        SENT,
        CLOSED
    }

    private record Info(Body body, IntConsumer finalStatus) {}

    private static final int MAX_WAITING = 32;

    private static final Signal CHANCE = new Signal("chance to send");
    private static final Signal SEND = new Signal("send");
    private static final Event<Integer> FINISHED = new Event<>("finished");
    private static final Signal CLOSE = new Signal("session ended");

    private static final StateTable<OutgoingInfos, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.IDLE).on(CHANCE, OutgoingInfos::prepare).on(SEND, State.SENT, OutgoingInfos::send);
        table.in(State.SENT).on(FINISHED, State.IDLE, OutgoingInfos::report);
        table.in(State.IDLE, State.SENT)
                .on(CLOSE, State.CLOSED, infos -> infos.queue.clear())
                .ignoreOthers();
        table.in(State.CLOSED).ignoreOthers();
    });

    private final Session session;
    private final StateMachine<State> machine;

    /** The one that has been sent stays at the head. */
    private final Queue<Info> queue = new ArrayDeque<>(0);

    OutgoingInfos(Session session) {
        this.session = session;
        this.machine = TABLE.start(this, State.IDLE, session.stack.clock());
    }

    void add(Body body, IntConsumer finalStatus) {
        if (session.phase() == Phase.ENDED) {
            return;
        }
        if (queue.size() >= MAX_WAITING) {
            session.stack.environment().counters().increment(Counter.SIP_LIMIT_REACHED);
            finalStatus.accept(Status.SERVICE_UNAVAILABLE);
            return;
        }
        queue.add(new Info(body, finalStatus));
        sendNext();
    }

    void sendNext() {
        machine.fire(CHANCE);
    }

    void close() {
        machine.fire(CLOSE);
    }

    private void prepare() {
        if (!queue.isEmpty() && session.dialogForRequests().isPresent()) {
            machine.fire(SEND);
        }
    }

    private void send() {
        var listener = ResponseListener.ofFinalStatus(status -> machine.fire(FINISHED, status));
        session.dialogForRequests()
                .ifPresent(dialog ->
                        dialog.send(Method.INFO, Headers.NONE, queue.element().body(), listener));
    }

    private void report(int status) {
        Info sent = queue.remove();
        session.stack.callBack(() -> sent.finalStatus().accept(status));
        sendNext();
    }
}
