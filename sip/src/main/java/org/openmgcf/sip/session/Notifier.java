package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Set;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.header.Parameterized;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transaction.ServerTransaction;

/** Our side of the subscription that a REFER makes (RFC 3515, RFC 6665 4.2). It sends one NOTIFY at a time. */
final class Notifier implements Subscription {
    private enum State {
        IDLE,
        NOTIFYING,
        /** The last NOTIFY is queued or on its way. */
        FINISHING,
        ENDED
    }

    /** @param endReason empty while the subscription goes on */
    private record Notice(int status, String endReason) {}

    static final String EVENT_PACKAGE = "refer";

    /** Longer than any call may ring. */
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private static final int MAX_QUEUED = 8;
    private static final int MAX_REPEATS = 3;

    /** RFC 6665 4.2.2: these responses to NOTIFY, and a time-out, end a subscription. */
    private static final Set<Integer> FATAL =
            Set.of(404, 405, 408, 410, 416, 480, 481, 482, 483, 484, 485, 489, 501, 604);

    private static final Event<Notice> PROGRESS = new Event<>("progress");
    private static final Event<Notice> FINISH = new Event<>("finish");
    private static final Signal DELIVERED = new Signal("NOTIFY completed");
    private static final Signal DRAINED = new Signal("nothing queued");
    private static final Signal GONE = new Signal("subscriber gone");

    private static final StateTable<Notifier, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.IDLE)
                .on(PROGRESS, State.NOTIFYING, Notifier::send)
                .on(FINISH, State.FINISHING, Notifier::send)
                .ignoreOthers();
        table.in(State.NOTIFYING)
                .on(PROGRESS, Notifier::enqueue)
                .on(FINISH, State.FINISHING, Notifier::enqueue)
                .go(DRAINED, State.IDLE);
        table.in(State.FINISHING).on(DRAINED, State.ENDED, Notifier::end);
        table.in(State.NOTIFYING, State.FINISHING)
                .on(DELIVERED, Notifier::sendQueued)
                .on(GONE, State.ENDED, Notifier::end)
                .ignoreOthers();
        table.in(State.ENDED).ignoreOthers();
    });

    private final Stack stack;
    private final OpenDialog dialog;
    private final String id;
    private final Queue<Notice> queued = new ArrayDeque<>(2);
    private final StateMachine<State> machine;
    private int repeatsLeft = MAX_REPEATS;
    private int latestStatus = Status.TRYING;
    private Duration expiresAt = Duration.ZERO;
    private Timer expiry = Timer.NONE;

    /** @param id the CSeq number of the REFER */
    Notifier(Stack stack, OpenDialog dialog, long id) {
        this.stack = stack;
        this.dialog = dialog;
        this.id = Long.toString(id);
        this.machine = TABLE.start(this, State.IDLE, stack.clock());
        dialog.startSubscription(this);
        expireAfter(LIFETIME);
    }

    @Override
    public void notify(int status) {
        latestStatus = status;
        machine.fire(PROGRESS, new Notice(status, ""));
    }

    @Override
    public void finish(int status) {
        machine.fire(FINISH, new Notice(status, "noresource"));
    }

    /** Whether a SUBSCRIBE with this Event can refresh it. Without an id, the first in the dialog is meant. */
    boolean matches(Parameterized event) {
        return machine.state() != State.FINISHING
                && event.parameters().get("id").orElse(id).equals(id);
    }

    /** RFC 6665 4.2.1.2. */
    void refresh(ServerTransaction subscribe) {
        long asked = subscribe.request().headers().number(HeaderNames.EXPIRES).orElse(LIFETIME.toSeconds());
        long granted = Math.min(asked, LIFETIME.toSeconds());
        dialog.change(state -> state.refreshedBy(subscribe.request()));
        subscribe.respond(Status.OK, dialog.contact().with(HeaderNames.EXPIRES, granted), Body.NONE);
        if (granted == 0) {
            expire();
        } else {
            expireAfter(Duration.ofSeconds(granted));
            notify(latestStatus);
        }
    }

    private void expireAfter(Duration lifetime) {
        expiry.cancel();
        expiresAt = stack.clock().elapsed().plus(lifetime);
        expiry = stack.clock().schedule(lifetime, this::expire);
    }

    private void expire() {
        machine.fire(FINISH, new Notice(latestStatus, "timeout"));
    }

    /** Each notice holds the whole state, so the oldest can be spared. */
    private void enqueue(Notice notice) {
        if (queued.size() == MAX_QUEUED) {
            queued.remove();
        }
        queued.add(notice);
    }

    private void sendQueued() {
        if (queued.isEmpty()) {
            machine.fire(DRAINED);
        } else {
            send(queued.remove());
        }
    }

    private void send(Notice notice) {
        long secondsLeft = Math.max(1, expiresAt.minus(stack.clock().elapsed()).toSeconds());
        Headers headers = dialog.contact()
                .with(HeaderNames.EVENT, EVENT_PACKAGE + ";id=" + id)
                .with(
                        HeaderNames.SUBSCRIPTION_STATE,
                        notice.endReason().isEmpty()
                                ? "active;expires=" + secondsLeft
                                : "terminated;reason=" + notice.endReason());
        String statusLine = SipResponse.builder(notice.status()).build().startLine();
        long sequence = dialog.state().localSequence() + 1;
        dialog.send(
                Method.NOTIFY,
                headers,
                Body.of("message/sipfrag;version=2.0", statusLine + "\r\n"),
                ResponseListener.ofFinalStatus(status -> {
                    if (dialog.wasOvertaken(sequence, status) && queued.isEmpty() && repeatsLeft-- > 0) {
                        enqueue(notice);
                    }
                    machine.fire(FATAL.contains(status) ? GONE : DELIVERED);
                }));
    }

    private void end() {
        expiry.cancel();
        dialog.endSubscription(this);
    }
}
