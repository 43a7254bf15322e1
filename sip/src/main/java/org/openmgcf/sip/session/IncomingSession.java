package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.ServerTransaction;

/** A call that a peer makes to us (RFC 3261 13.3 and 15). */
public final class IncomingSession extends Session {
    private enum State {
        OFFERED(Phase.EARLY),
        PROGRESSING(Phase.EARLY),
        /** RFC 3262 3: the 2xx waits for the PRACK of each response with SDP. */
        HOLDING_SUCCESS(Phase.EARLY),
        AWAITING_ACK(Phase.ANSWERED),
        CONFIRMED(Phase.CONFIRMED),
        /** RFC 3261 15: the callee may not send BYE before the ACK. */
        HOLDING_BYE(Phase.ENDED),
        BYE_SENT(Phase.ENDED),
        CLOSED(Phase.ENDED);

        private final Phase phase;

        State(Phase phase) {
            this.phase = phase;
        }
    }

    /** RFC 3261 13.3.1.1: proxies may cancel a call that stays silent for three minutes. */
    private static final Duration PROGRESS_INTERVAL = Duration.ofMinutes(1);

    private static final Event<Reply> PROGRESS = new Event<>("progress");
    private static final Event<Reply> ACCEPT = new Event<>("accept");
    private static final Event<Reply> REJECT = new Event<>("reject");
    private static final Event<SipRequest> CANCEL = new Event<>("CANCEL");
    private static final Event<SipRequest> ACK = new Event<>("ACK");
    private static final Signal STILL_RINGING = new Signal("progress interval");
    private static final Signal MAY_SUCCEED = new Signal("no SDP awaits PRACK");
    private static final Signal NO_PRACK = new Signal("no PRACK");
    private static final Signal NO_ACK = new Signal("no ACK");

    private static final StateTable<IncomingSession, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.OFFERED, State.PROGRESSING)
                .on(PROGRESS, State.PROGRESSING, IncomingSession::sendProgress)
                .on(ACCEPT, State.HOLDING_SUCCESS, IncomingSession::holdSuccess);
        table.in(State.HOLDING_SUCCESS).on(MAY_SUCCEED, State.AWAITING_ACK, IncomingSession::sendSuccess);
        table.in(State.OFFERED, State.PROGRESSING, State.HOLDING_SUCCESS)
                .on(NO_PRACK, State.CLOSED, IncomingSession::failForLackOfPrack)
                .on(REJECT, State.CLOSED, IncomingSession::sendFailure)
                .on(HANG_UP, State.CLOSED, IncomingSession::decline)
                .on(CANCEL, State.CLOSED, (session, cancel) -> session.withdraw(new Ending.Cancelled(cancel)))
                .on(BYE, State.CLOSED, (session, bye) -> session.withdraw(new Ending.Bye(bye)))
                .on(BROKEN, State.CLOSED, IncomingSession::withdraw)
                .ignoreOthers();
        table.in(State.PROGRESSING)
                .timer(session -> PROGRESS_INTERVAL, STILL_RINGING)
                .on(STILL_RINGING, State.PROGRESSING, IncomingSession::repeatProgress);
        table.in(State.AWAITING_ACK)
                .on(ACK, State.CONFIRMED, IncomingSession::confirm)
                .on(HANG_UP, State.HOLDING_BYE, IncomingSession::holdBye)
                .on(REJECT, State.HOLDING_BYE, (session, reply) -> session.holdBye(reply.content()))
                .on(NO_ACK, State.BYE_SENT, session -> session.giveUp(new Ending.NoAck()));
        table.in(State.CONFIRMED)
                .on(HANG_UP, State.BYE_SENT, Session::sendBye)
                .on(REJECT, State.BYE_SENT, (session, reply) -> session.sendBye(reply.content()));
        table.in(State.AWAITING_ACK, State.CONFIRMED).on(BROKEN, State.BYE_SENT, IncomingSession::giveUp);
        table.in(State.HOLDING_BYE)
                .on(ACK, State.BYE_SENT, (session, ack) -> session.sendHeldBye())
                .on(NO_ACK, State.BYE_SENT, IncomingSession::sendHeldBye);
        table.in(State.AWAITING_ACK, State.CONFIRMED, State.HOLDING_BYE)
                .on(BYE, State.CLOSED, (session, bye) -> session.closeAndReport(new Ending.Bye(bye)))
                .ignoreOthers();
        table.in(State.BYE_SENT)
                .on(BYE_COMPLETED, State.CLOSED, IncomingSession::close)
                .ignoreOthers();
        table.in(State.CLOSED).ignoreOthers();
    });

    private final OpenDialog dialog;
    private final StateMachine<State> machine;
    private @Nullable IncomingInvite opening;

    private @Nullable Reply heldSuccess;
    private Content heldBye = Content.NONE;

    IncomingSession(Stack stack, ServerTransaction transaction) {
        super(stack, transaction.source());
        this.opening = new IncomingInvite(this, transaction);
        this.dialog = new OpenDialog(
                stack, Dialog.asServer(transaction.request(), transaction.localTag(), transaction.flow()));
        this.machine = TABLE.start(this, State.OFFERED, stack.clock());
    }

    @Override
    public SipRequest invite() {
        return transaction().request();
    }

    @Override
    public String callId() {
        return dialog.id().callId();
    }

    /**
     * Whether the caller supports 100rel. Each {@link #progress} is then repeated until its PRACK, and the next waits.
     *
     * @throws IllegalStateException when {@link #invite} would
     */
    public boolean progressIsReliable() {
        return opening().progressIsReliable();
    }

    /** Whether any response but 100 has been given, without which no request can reach the caller. */
    public boolean hasResponded() {
        return machine.state() != State.OFFERED;
    }

    /** Sends a provisional response, 101 to 199. The latest is repeated each minute until the final response. */
    public void progress(int status, Headers headers, Body body) {
        if (!Status.isProvisional(status) || status == Status.TRYING) {
            throw new IllegalArgumentException(status + " does not report progress");
        }
        machine.fire(PROGRESS, new Reply(status, headers, body));
    }

    /** Sends 200 once no reliable response with SDP awaits its PRACK, and repeats it until the ACK comes. */
    public void accept(Headers headers, Body body) {
        machine.fire(ACCEPT, new Reply(Status.OK, headers, body));
    }

    /** Sends a failure response, 300 to 699; after {@link #accept}, hangs up. The listener hears nothing more. */
    public void reject(int status, Headers headers) {
        reject(status, headers, Body.NONE);
    }

    public void reject(int status, Headers headers, Body body) {
        if (!Status.isFailure(status)) {
            throw new IllegalArgumentException(status + " is not a failure");
        }
        detach();
        machine.fire(REJECT, new Reply(status, headers, body));
    }

    /** Hands the session to whoever takes the call. */
    void offerTo(Function<IncomingSession, SessionListener> taker) {
        noteAllow(invite());
        dialog.startSession(this);
        transaction().whenCancelled(cancel -> machine.fire(CANCEL, cancel));
        transaction().respond(Status.TRYING);
        try {
            attach(taker.apply(this));
        } catch (RuntimeException e) {
            reject(Status.SERVER_INTERNAL_ERROR, Headers.NONE);
            throw e;
        }
    }

    @Override
    StateMachine<?> machine() {
        return machine;
    }

    @Override
    Phase protocolPhase() {
        return machine.state().phase;
    }

    @Override
    Optional<OpenDialog> openDialog() {
        return Optional.of(dialog);
    }

    @Override
    Optional<OpenDialog> dialogForRequests() {
        return openDialog().filter(open -> phase() == Phase.EARLY ? callerHasEarlyDialog() : phase() != Phase.ENDED);
    }

    @Override
    boolean allowsEarlyOffer() {
        return reliableProgress().isSdpAcknowledged();
    }

    @Override
    boolean isReplaceable() {
        return phase() != Phase.EARLY;
    }

    @Override
    Collision collisionWithInvite(Method method, DialogId id) {
        if (phase() == Phase.EARLY
                && (method == Method.INVITE || dialog.description().isEmpty())) {
            return Collision.WITH_THEIRS;
        }
        // RFC 5407 3.1.4 and 3.1.5: a request may overtake the ACK, unless that ACK holds the answer.
        return phase() != Phase.CONFIRMED && callerOwesAnswer() ? Collision.WITH_OURS : Collision.NONE;
    }

    @Override
    void onPrack(ServerTransaction prack) {
        boolean answerWasOwed = callerOwesAnswer();
        if (opening == null || !reliableProgress().take(prack.request())) {
            super.onPrack(prack);
            return;
        }
        if (answerWasOwed && !callerOwesAnswer()) {
            prack.respond(Status.OK);
            tell(listener -> listener.onProgressAcknowledged(prack.request()));
        } else if (Collision.negotiates(prack.request()) && phase() != Phase.ENDED) {
            received().onRequest(dialog, prack);
        } else {
            prack.respond(Status.OK);
        }
        releaseSuccess();
        reliableProgress().sendNext();
        sendWaitingRequests();
        forgetSettledInvite();
    }

    void onNoPrack() {
        machine.fire(NO_PRACK);
    }

    @Override
    void onAck(SipRequest ack) {
        if (opening != null && ack.cseq().number() == invite().cseq().number()) {
            machine.fire(ACK, ack);
        } else {
            super.onAck(ack);
        }
    }

    /** Only the first SDP counts, since later responses to the INVITE can only repeat it (RFC 3261 13.2.1). */
    void respondInDialog(Reply reply) {
        if (dialog.description().isEmpty()) {
            dialog.describe(reply.body());
        }
        Headers routes = invite().headers().only(HeaderNames.RECORD_ROUTE);
        transaction().respond(reply.status(), routes.with(dialog.sessionHeaders(reply.headers())), reply.body());
    }

    private boolean callerOwesAnswer() {
        return opening != null && opening.callerOwesAnswer();
    }

    private boolean callerHasEarlyDialog() {
        return progressIsReliable() ? reliableProgress().isAnyAcknowledged() : hasResponded();
    }

    private void sendProgress(Reply reply) {
        if (progressIsReliable()) {
            reliableProgress().add(reply);
        } else {
            respondInDialog(reply);
            sendWaitingRequests();
        }
    }

    private void repeatProgress() {
        if (progressIsReliable()) {
            reliableProgress().renew();
        } else {
            transaction().repeatResponse();
        }
    }

    private void holdSuccess(Reply reply) {
        heldSuccess = reply;
        releaseSuccess();
    }

    private void releaseSuccess() {
        if (!reliableProgress().holdsBackSuccess()) {
            machine.fire(MAY_SUCCEED);
        }
    }

    private void sendSuccess() {
        reliableProgress().onFinalResponse();
        respondInDialog(Objects.requireNonNull(heldSuccess).with(timer().grant(invite())));
        heldSuccess = null;
        opening().awaitAck(() -> machine.fire(NO_ACK));
    }

    private void failForLackOfPrack() {
        transaction().refuse(new Refusal(Status.SERVER_INTERNAL_ERROR, "No PRACK came", Headers.NONE));
        closeAndReport(new Ending.NoPrack());
    }

    private void sendFailure(Reply reply) {
        transaction().respond(reply.status(), reply.headers(), reply.body());
        close();
    }

    private void decline(Content parting) {
        sendFailure(new Reply(Status.TEMPORARILY_UNAVAILABLE, parting.headers(), parting.body()));
    }

    private void withdraw(Ending ending) {
        transaction().respond(Status.REQUEST_TERMINATED);
        closeAndReport(ending);
    }

    private void confirm(SipRequest ack) {
        stopWaitingForAck();
        tell(listener -> listener.onConfirmed(ack));
        sendWaitingRequests();
        forgetSettledInvite();
    }

    // A PRACK that the ACK has overtaken must still get its 200.
    private void forgetSettledInvite() {
        if (machine.state() == State.CONFIRMED && !reliableProgress().awaitsPrack()) {
            opening = null;
        }
    }

    private void holdBye(Content parting) {
        heldBye = parting;
        stopExchanges();
    }

    private void sendHeldBye() {
        stopWaitingForAck();
        sendBye(heldBye);
    }

    private void giveUp(Ending ending) {
        stopWaitingForAck();
        abandon(ending);
    }

    private void closeAndReport(Ending ending) {
        close();
        report(ending);
    }

    private void close() {
        if (opening != null) {
            opening.close();
        }
        stopExchanges();
        dialog.endSession();
    }

    private void stopWaitingForAck() {
        if (opening != null) {
            opening.stopWaitingForAck();
        }
    }

    private IncomingInvite opening() {
        return requireOpening(opening);
    }

    private ServerTransaction transaction() {
        return opening().transaction();
    }

    private ReliableProgress reliableProgress() {
        return opening().reliableProgress();
    }
}
