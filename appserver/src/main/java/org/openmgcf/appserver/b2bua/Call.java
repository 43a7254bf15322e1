package org.openmgcf.appserver.b2bua;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.header.Syntax;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transport.Endpoint;

/** Two legs between which everything passes, from the INVITE until either ends or is given another peer. */
public final class Call {
    /** What frees a call whose parties have both vanished, if they use no session timer. */
    private static final Duration LONGEST_IDLE = Duration.ofHours(24);

    /** The legs of an answered call. */
    private record Ends(Leg caller, Leg callee) {}

    private final Stack stack;
    private final Party calling;
    private final Uri called;
    private final Endpoint source;
    private final Instant started;
    private final List<String> callIds = new ArrayList<>();
    private Optional<Instant> alerted = Optional.empty();
    private Optional<Instant> answered = Optional.empty();
    private Consumer<Headers> abandonSetUp = reason -> {};
    private Timer expiry = Timer.NONE;
    private @Nullable Ends ends;
    private boolean over;

    Call(Stack stack, Party calling, Uri called, Endpoint source) {
        this.stack = stack;
        this.calling = calling;
        this.called = called;
        this.source = source;
        this.started = stack.clock().now();
        stack.calls().add(this);
    }

    /** A call that has only its caller's side, and is about to end. */
    static Call neverForwarded(Stack stack, SipRequest invite, Endpoint source) {
        var call = new Call(stack, Party.senderOf(invite), invite.uri(), source);
        call.setUpBy(invite.callId(), invite.callId(), reason -> {});
        return call;
    }

    /** The caller, as it was at the start. */
    public Party calling() {
        return calling;
    }

    public Uri called() {
        return called;
    }

    /** The peer through which the caller is reached. */
    public Endpoint source() {
        return source;
    }

    public Instant started() {
        return started;
    }

    public Optional<Instant> alerted() {
        return alerted;
    }

    public Optional<Instant> answered() {
        return answered;
    }

    /** Those of its two dialogs, the caller's first. */
    public List<String> callIds() {
        return List.copyOf(callIds);
    }

    /** Nothing before the answer. */
    public Optional<Leg> caller() {
        return Optional.ofNullable(ends).map(Ends::caller);
    }

    /** Nothing before the answer. */
    public Optional<Leg> callee() {
        return Optional.ofNullable(ends).map(Ends::callee);
    }

    /**
     * Ends the call on both sides, in whatever state it is.
     *
     * @param cause of Q.850, for the Reason header
     */
    public void clear(int cause, String why) {
        if (over) {
            return;
        }
        Headers reason = Headers.of(HeaderNames.REASON, Reason.q850(cause));
        Ends legs = ends;
        if (legs == null) {
            end(new Ending(Ending.By.SERVER, Status.TEMPORARILY_UNAVAILABLE, Optional.of(cause), why));
            abandonSetUp.accept(reason);
        } else {
            end(new Ending(Ending.By.SERVER, Status.OK, Optional.of(cause), why));
            // A 2xx that still lacks its ACK must get it before the BYE.
            legs.caller().invites().stopAwaitingAck();
            legs.callee().invites().stopAwaitingAck();
            legs.caller().hangUp(reason);
            legs.callee().hangUp(reason);
        }
    }

    boolean isOver() {
        return over;
    }

    /** @param abandon stops the set-up, given a Reason header */
    void setUpBy(String callersId, String calleesId, Consumer<Headers> abandon) {
        callIds.addAll(List.of(callersId, calleesId));
        abandonSetUp = abandon;
    }

    void onProgress(int status) {
        if (status == Status.RINGING && alerted.isEmpty()) {
            alerted = Optional.of(stack.clock().now());
        }
    }

    void connect(Leg caller, Leg callee, SipResponse success) {
        ends = new Ends(caller, callee);
        answered = Optional.of(stack.clock().now());
        abandonSetUp = reason -> {};
        caller.joinTo(callee, this);
        callee.joinTo(caller, this);
        onRefresh(success);
        stack.application().onAnswered(this);
    }

    /** The parties run the session timer between themselves, and we only watch it (RFC 4028 8.3). */
    void onRefresh(SipResponse success) {
        if (ends == null) {
            return;
        }
        Duration interval = success.headers()
                .parameterized(HeaderNames.SESSION_EXPIRES)
                .flatMap(header -> Syntax.number(header.value()))
                .map(Duration::ofSeconds)
                .filter(given -> given.compareTo(LONGEST_IDLE) < 0)
                .orElse(LONGEST_IDLE);
        expiry.cancel();
        expiry = stack.clock()
                .schedule(
                        interval.plus(stack.timers().timeout()),
                        () -> clear(Ending.TIMER_EXPIRY, "the session has expired"));
    }

    void onBye(Leg from, SipRequest bye) {
        if (ends != null) {
            end(Ending.byRequest(from == ends.caller() ? Ending.By.CALLER : Ending.By.CALLEE, Status.OK, bye));
        }
    }

    /** Parts the legs, and leaves them as they are. */
    void end(Ending ending) {
        if (over) {
            return;
        }
        over = true;
        expiry.cancel();
        caller().ifPresent(Leg::leaveCall);
        callee().ifPresent(Leg::leaveCall);
        stack.calls().remove(this);
        stack.application().onEnded(this, ending);
    }
}
