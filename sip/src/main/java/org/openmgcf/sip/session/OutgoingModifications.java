package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.InviteClientTransaction;
import org.openmgcf.sip.transaction.NoResponse;
import org.openmgcf.sip.transaction.ResponseListener;

/** Our re-INVITEs and UPDATEs in one session: one at a time, and tried again after glare (RFC 3261 14.1). */
final class OutgoingModifications {
    private enum State {
        IDLE,
        SENT,
        BACKING_OFF,
        CLOSED
    }

    private record Wish(Method method, Supplier<Optional<Content>> content, Consumer<Outcome> outcome, int tries) {
        Wish triedAgain() {
            return new Wish(method, content, outcome, tries + 1);
        }
    }

    private static final int MAX_WAITING = 16;
    private static final int MAX_TRIES = 5;
    private static final long MAX_RETRY_AFTER_SECONDS = 10;

    private static final Signal CHANCE = new Signal("chance to send");
    private static final Event<Attempt> SEND = new Event<>("send");
    private static final Event<Outcome> FINISHED = new Event<>("finished");
    private static final Event<Duration> COLLIDED = new Event<>("collided");
    private static final Signal WAITED = new Signal("back-off over");
    private static final Signal CLOSE = new Signal("session ended");

    private static final StateTable<OutgoingModifications, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.IDLE)
                .on(CHANCE, OutgoingModifications::prepare)
                .on(SEND, State.SENT, OutgoingModifications::send);
        table.in(State.SENT)
                .on(FINISHED, State.IDLE, OutgoingModifications::report)
                .on(COLLIDED, State.BACKING_OFF, OutgoingModifications::backOff);
        table.in(State.BACKING_OFF).on(WAITED, State.IDLE, OutgoingModifications::sendNext);
        table.in(State.IDLE, State.SENT, State.BACKING_OFF)
                .on(CLOSE, State.CLOSED, OutgoingModifications::drop)
                .ignoreOthers();
        table.in(State.CLOSED).ignoreOthers();
    });

    private final Session session;
    private final Deque<Wish> waiting = new ArrayDeque<>(1);
    private final StateMachine<State> machine;

    /** From the moment that its content is known until its final response. */
    private @Nullable Attempt attempt;

    /** Not the state's timer, because its length comes with the trigger. */
    private Timer backOff = Timer.NONE;

    OutgoingModifications(Session session) {
        this.session = session;
        this.machine = TABLE.start(this, State.IDLE, session.stack.clock());
    }

    void add(Method method, Supplier<Optional<Content>> content, Consumer<Outcome> outcome) {
        if (session.phase() == Phase.ENDED) {
            return;
        }
        if (waiting.size() >= MAX_WAITING) {
            session.stack.environment().counters().increment(Counter.SIP_LIMIT_REACHED);
            outcome.accept(new Outcome.Refused(Status.SERVICE_UNAVAILABLE));
            return;
        }
        waiting.add(new Wish(method, content, outcome, 1));
        sendNext();
    }

    /** Sends the next request, if there is one and nothing stands in its way. */
    void sendNext() {
        machine.fire(CHANCE);
    }

    /** Whether a re-INVITE or an offer of ours awaits its final response. */
    boolean isNegotiatingIn(DialogId dialog) {
        return attempt != null && attempt.negotiates() && attempt.dialog.id().equals(dialog);
    }

    void close() {
        machine.fire(CLOSE);
    }

    private void prepare() {
        while (attempt == null
                && !waiting.isEmpty()
                && maySend(waiting.element().method())) {
            Wish wish = waiting.remove();
            OpenDialog dialog = session.dialogForRequests().orElseThrow();
            Optional<Content> content = session.stack.ask(wish.content());
            if (content.isEmpty()) {
                continue;
            }
            if (session.phase() == Phase.EARLY
                    && content.get().body().sdp().isPresent()
                    && !session.allowsEarlyOffer()) {
                waiting.addFirst(wish);
                return;
            }
            attempt = new Attempt(wish, content.get(), dialog);
            machine.fire(SEND, attempt);
        }
    }

    private boolean maySend(Method method) {
        boolean inPhase =
                session.phase() == Phase.CONFIRMED || (session.phase() == Phase.EARLY && method == Method.UPDATE);
        return inPhase
                && session.dialogForRequests().isPresent()
                && session.received().isIdle();
    }

    private void send(Attempt prepared) {
        // The supplier may have hung up.
        if (session.phase() != Phase.ENDED) {
            prepared.send();
        }
    }

    private void report(Outcome outcome) {
        Wish wish = takeAttempt();
        session.stack.callBack(() -> wish.outcome().accept(outcome));
        sendNext();
    }

    private void backOff(Duration delay) {
        waiting.addFirst(takeAttempt().triedAgain());
        backOff = session.stack.clock().schedule(delay, () -> machine.fire(WAITED));
    }

    private void drop() {
        attempt = null;
        waiting.clear();
        backOff.cancel();
    }

    private Wish takeAttempt() {
        Wish wish = Objects.requireNonNull(attempt).wish;
        attempt = null;
        return wish;
    }

    /** Whoever chose the Call-ID waits 2.1 to 4 s after 491, and the other side up to 2 s, in steps of 10 ms. */
    private Optional<Duration> retryDelay(SipResponse failure) {
        if (session.timer().interval().raiseFor(failure)) {
            return Optional.of(Duration.ZERO);
        }
        if (failure.status() == Status.REQUEST_PENDING) {
            var random = session.stack.environment().random();
            int steps = session instanceof OutgoingSession ? random.nextInt(210, 401) : random.nextInt(201);
            return Optional.of(Duration.ofMillis(10L * steps));
        }
        return failure.headers()
                .number(HeaderNames.RETRY_AFTER)
                .filter(seconds ->
                        failure.status() == Status.SERVER_INTERNAL_ERROR && seconds <= MAX_RETRY_AFTER_SECONDS)
                .map(Duration::ofSeconds);
    }

    /** One try. It outlives the session if need be, because each 2xx to a re-INVITE must have its ACK. */
    private final class Attempt implements ResponseListener {
        private final Wish wish;
        private final Content content;
        private final OpenDialog dialog;
        private final boolean early = session.phase() == Phase.EARLY;
        private @Nullable InviteClientTransaction invite;
        private @Nullable Runnable ack;
        private long sequence;
        private Timer overdue = Timer.NONE;

        Attempt(Wish wish, Content content, OpenDialog dialog) {
            this.wish = wish;
            this.content = content;
            this.dialog = dialog;
        }

        boolean negotiates() {
            return wish.method() == Method.INVITE || content.body().sdp().isPresent();
        }

        void send() {
            Headers interval = early ? Headers.NONE : session.timer().interval().proposal();
            Headers headers = dialog.sessionHeaders(content.headers()).with(interval);
            if (wish.method() == Method.INVITE) {
                invite = dialog.sendInvite(headers, content.body(), this);
            } else {
                dialog.send(wish.method(), headers, content.body(), this);
            }
            sequence = dialog.state().localSequence();
        }

        @Override
        public void onResponse(SipResponse response) {
            if (response.isProvisional()) {
                limitTheWait();
                return;
            }
            overdue.cancel();
            if (ack != null) {
                ack.run();
            } else if (wentToLosingFork()) {
                machine.fire(COLLIDED, Duration.ZERO);
            } else if (response.isSuccess()) {
                onSuccess(response);
            } else {
                retryDelay(response)
                        .or(() -> Optional.of(Duration.ZERO)
                                .filter(now -> dialog.wasOvertaken(sequence, response.status())))
                        .filter(delay -> wish.tries() < MAX_TRIES)
                        .ifPresentOrElse(delay -> machine.fire(COLLIDED, delay), () -> onFailure(response.status()));
            }
        }

        @Override
        public void onNoResponse(NoResponse why) {
            if (wentToLosingFork()) {
                machine.fire(COLLIDED, Duration.ZERO);
            } else {
                onFailure(why.status());
            }
        }

        /** Another callee has answered meanwhile, and has yet to hear what this request said. */
        private boolean wentToLosingFork() {
            return session.openDialog().filter(answered -> answered != dialog).isPresent();
        }

        /** After a provisional response, an INVITE's transaction has no time limit of its own. */
        private void limitTheWait() {
            InviteClientTransaction waitingInvite = invite;
            if (waitingInvite != null && overdue == Timer.NONE) {
                Duration limit = session.stack.settings().timers().timeout();
                overdue = session.stack.clock().schedule(limit, () -> waitingInvite.cancel(Headers.NONE));
            }
        }

        private void onSuccess(SipResponse success) {
            dialog.change(state -> state.refreshedBy(success));
            dialog.describe(content.body());
            session.noteAllow(success);
            if (!early) {
                session.timer().onRefreshed(success);
            }
            if (invite != null) {
                ack = dialog.prepareAck(sequence);
                ack.run();
            }
            machine.fire(FINISHED, new Outcome.Accepted(success));
        }

        /** The loss of an early dialog ends nothing, because the INVITE still has its own outcome to come. */
        private void onFailure(int status) {
            if (!early && (status == Status.DOES_NOT_EXIST || status == Status.REQUEST_TIMEOUT)) {
                session.breakOff(new Ending.DialogLost(status));
            } else {
                machine.fire(FINISHED, new Outcome.Refused(status));
            }
        }
    }
}
