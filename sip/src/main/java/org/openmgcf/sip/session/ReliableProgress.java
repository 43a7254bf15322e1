package org.openmgcf.sip.session;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.header.RAck;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transaction.Retransmitter;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transaction.SipTimers;

/** The reliable provisional responses to one INVITE: each is repeated until its PRACK, and the next waits (RFC 3262 3). */
final class ReliableProgress {
    private enum State {
        IDLE,
        AWAITING_PRACK,
        /** The INVITE has had its final response, and a PRACK may still be on its way. */
        OVERTAKEN,
        CLOSED
    }

    private static final int MAX_WAITING = 16;

    /** Leaves room to count on, below the 2^31 at which some peers overflow. */
    private static final int MAX_FIRST_NUMBER = 1 << 30;

    private static final Signal SEND = new Signal("send");
    private static final Signal PRACK = new Signal("PRACK");
    private static final Signal NO_PRACK = new Signal("no PRACK");
    private static final Signal FINAL_RESPONSE = new Signal("final response");

    private static final StateTable<ReliableProgress, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.IDLE)
                .on(SEND, State.AWAITING_PRACK, ReliableProgress::send)
                .go(FINAL_RESPONSE, State.CLOSED)
                .ignoreOthers();
        table.in(State.AWAITING_PRACK)
                .timer(progress -> progress.timers().timeout(), NO_PRACK)
                .on(PRACK, State.IDLE, ReliableProgress::acknowledge)
                .on(NO_PRACK, State.CLOSED, ReliableProgress::giveUp)
                .on(FINAL_RESPONSE, State.OVERTAKEN, ReliableProgress::stop)
                .ignoreOthers();
        table.in(State.OVERTAKEN).go(PRACK, State.CLOSED).ignoreOthers();
        table.in(State.CLOSED).ignoreOthers();
    });

    private final IncomingSession session;
    private final ServerTransaction invite;
    private final StateMachine<State> machine;

    /** The one that awaits its PRACK stays at the head. */
    private final Queue<Reply> queue = new ArrayDeque<>(1);

    private @Nullable Retransmitter repeater;
    private @Nullable Reply acknowledged;
    private boolean sdpAcknowledged;
    private long number;

    ReliableProgress(IncomingSession session, ServerTransaction invite) {
        this.session = session;
        this.invite = invite;
        this.machine = TABLE.start(this, State.IDLE, session.stack.clock());
    }

    void add(Reply reply) {
        if (queue.size() >= MAX_WAITING) {
            session.stack.environment().counters().increment(Counter.SIP_LIMIT_REACHED);
            return;
        }
        queue.add(reply);
        sendNext();
    }

    void sendNext() {
        if (!queue.isEmpty()) {
            machine.fire(SEND);
        }
    }

    /** Tells proxies that the call is still ringing. The caller would discard a mere copy. */
    void renew() {
        if (queue.isEmpty() && acknowledged != null) {
            add(new Reply(acknowledged.status(), acknowledged.headers(), Body.NONE));
        }
    }

    /** @return whether the PRACK is the one that was awaited */
    boolean take(SipRequest prack) {
        var expected = new RAck(number, invite.request().cseq());
        if (!awaitsPrack()
                || !prack.headers().first(HeaderNames.RACK).flatMap(RAck::parse).equals(Optional.of(expected))) {
            return false;
        }
        machine.fire(PRACK);
        return true;
    }

    boolean awaitsPrack() {
        return machine.state() == State.AWAITING_PRACK || machine.state() == State.OVERTAKEN;
    }

    /** Whether the caller is known to have the early dialog. */
    boolean isAnyAcknowledged() {
        return acknowledged != null;
    }

    /** Whether the INVITE's offer and answer are complete. */
    boolean isSdpAcknowledged() {
        return sdpAcknowledged;
    }

    boolean holdsBackSuccess() {
        return queue.stream().anyMatch(Reply::hasSdp);
    }

    void onFinalResponse() {
        machine.fire(FINAL_RESPONSE);
    }

    private void send() {
        number = number == 0 ? session.stack.environment().random().nextInt(1, MAX_FIRST_NUMBER) : number + 1;
        session.respondInDialog(queue.element()
                .with(Headers.of(HeaderNames.REQUIRE, Capabilities.RELIABLE_PROGRESS)
                        .with(HeaderNames.RSEQ, number)));
        repeater = new Retransmitter(session.stack.clock(), timers().t1(), timers().timeout(), invite::repeatResponse);
        repeater.start();
    }

    private void acknowledge() {
        Objects.requireNonNull(repeater).stop();
        acknowledged = queue.remove();
        sdpAcknowledged |= acknowledged.hasSdp();
    }

    private void giveUp() {
        stop();
        session.onNoPrack();
    }

    private void stop() {
        Objects.requireNonNull(repeater).stop();
        queue.clear();
    }

    private SipTimers timers() {
        return session.stack.settings().timers();
    }
}
