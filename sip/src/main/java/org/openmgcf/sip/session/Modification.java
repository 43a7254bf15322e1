package org.openmgcf.sip.session;

import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.Retransmitter;
import org.openmgcf.sip.transaction.ServerTransaction;

/**
 * A peer's re-INVITE, UPDATE or offer in a PRACK, to be accepted or rejected now or later. After 32 T1 without either
 * it gets 500, and if the session ends first, 487. CANCEL does not stop it, because the media may have changed by then
 * (RFC 6141 3.8).
 */
public final class Modification {
    private enum State {
        PENDING,
        AWAITING_ACK,
        DONE
    }

    private static final Event<Content> ACCEPT_INVITE = new Event<>("accept re-INVITE");
    private static final Event<Content> ACCEPT_UPDATE = new Event<>("accept UPDATE or PRACK");
    private static final Event<Refusal> REJECT = new Event<>("reject");
    private static final Event<SipRequest> ACK = new Event<>("ACK");
    private static final Signal SESSION_ENDED = new Signal("session ended");
    private static final Signal UNDECIDED = new Signal("no decision");
    private static final Signal NO_ACK = new Signal("no ACK");

    private static final StateTable<Modification, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.PENDING)
                .timer(modification -> modification.settings().decisionTime(), UNDECIDED)
                .on(ACCEPT_INVITE, State.AWAITING_ACK, Modification::acceptInvite)
                .on(ACCEPT_UPDATE, State.DONE, Modification::acceptUpdate)
                .on(REJECT, State.DONE, Modification::refuse)
                .on(
                        UNDECIDED,
                        State.DONE,
                        modification -> modification.refuse(Refusal.of(Status.SERVER_INTERNAL_ERROR)))
                .on(
                        SESSION_ENDED,
                        State.DONE,
                        modification -> modification.refuse(Refusal.of(Status.REQUEST_TERMINATED)))
                .ignoreOthers();
        table.in(State.AWAITING_ACK)
                .timer(modification -> modification.settings().timers().timeout(), NO_ACK)
                .on(ACK, State.DONE, Modification::confirm)
                .on(NO_ACK, State.DONE, Modification::giveUp)
                .on(SESSION_ENDED, State.DONE, Modification::finish)
                .ignoreOthers();
        table.in(State.DONE).ignoreOthers();
    });

    private final Session session;
    private final OpenDialog dialog;
    private final ServerTransaction transaction;
    private final Retransmitter successRepeater;
    private final StateMachine<State> machine;

    Modification(Session session, OpenDialog dialog, ServerTransaction transaction) {
        this.session = session;
        this.dialog = dialog;
        this.transaction = transaction;
        this.successRepeater = session.stack.successRepeater(transaction);
        this.machine = TABLE.start(this, State.PENDING, session.stack.clock());
    }

    public SipRequest request() {
        return transaction.request();
    }

    /** Whether it can still be accepted or rejected. Afterwards both do nothing. */
    public boolean isPending() {
        return machine.state() == State.PENDING;
    }

    /** @param body the answer; an offer, if a re-INVITE had none; nothing, if an UPDATE had none */
    public void accept(Headers headers, Body body) {
        machine.fire(request().method() == Method.INVITE ? ACCEPT_INVITE : ACCEPT_UPDATE, new Content(headers, body));
    }

    /** @param status 300 to 699 */
    public void reject(int status, Headers headers) {
        if (!Status.isFailure(status)) {
            throw new IllegalArgumentException(status + " is not a failure");
        }
        machine.fire(REJECT, Refusal.of(status, headers));
    }

    /** What this still has open against a later request of the peer's. */
    Collision collisionWith(SipRequest later) {
        if (isPending()) {
            boolean clash = later.method() == request().method()
                    || (Collision.negotiates(later) && Collision.negotiates(request()));
            return clash ? Collision.WITH_THEIRS : Collision.NONE;
        }
        boolean answerOwed =
                machine.state() == State.AWAITING_ACK && request().body().sdp().isEmpty();
        return answerOwed && Collision.negotiates(later) ? Collision.WITH_OURS : Collision.NONE;
    }

    void onAck(SipRequest ack) {
        machine.fire(ACK, ack);
    }

    void onSessionEnded() {
        machine.fire(SESSION_ENDED);
    }

    private void acceptInvite(Content content) {
        sendSuccess(content);
        successRepeater.start();
    }

    private void acceptUpdate(Content content) {
        sendSuccess(content);
        finish();
    }

    private void sendSuccess(Content content) {
        dialog.describe(content.body());
        if (request().method() == Method.PRACK) {
            transaction.respond(Status.OK, content.headers(), content.body());
            return;
        }
        dialog.change(state -> state.refreshedBy(request()));
        Headers interval =
                session.phase() == Phase.EARLY ? Headers.NONE : session.timer().grant(request());
        transaction.respond(Status.OK, dialog.sessionHeaders(content.headers()).with(interval), content.body());
    }

    private void refuse(Refusal refusal) {
        transaction.refuse(refusal);
        finish();
    }

    /** The answer is delivered before a waiting request of ours is asked for its offer. */
    private void confirm(SipRequest ack) {
        successRepeater.stop();
        session.tell(listener -> listener.onModificationConfirmed(this, ack));
        finish();
    }

    private void giveUp() {
        successRepeater.stop();
        session.breakOff(new Ending.NoAck());
        finish();
    }

    private void finish() {
        successRepeater.stop();
        session.received().remove(this);
    }

    private SipSettings settings() {
        return session.stack.settings();
    }
}
