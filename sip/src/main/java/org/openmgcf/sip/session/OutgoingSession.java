package org.openmgcf.sip.session;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.InviteClientTransaction;
import org.openmgcf.sip.transaction.NoResponse;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;

/** A call that we make (RFC 3261 9.1, 13.2 and 15). */
final class OutgoingSession extends Session implements ResponseListener {
    private enum State {
        CALLING(Phase.EARLY),
        PROCEEDING(Phase.EARLY),
        CONFIRMED(Phase.CONFIRMED),
        /** RFC 3261 9.1: CANCEL may not be sent before a provisional response. */
        HOLDING_CANCEL(Phase.ENDED),
        CANCEL_SENT(Phase.ENDED),
        BYE_SENT(Phase.ENDED),
        CLOSED(Phase.ENDED);

        private final Phase phase;

        State(Phase phase) {
            this.phase = phase;
        }
    }

    /** The INVITE's transaction, and the way that it went. */
    private record Attempt(InviteClientTransaction transaction, Flow flow) {}

    private static final Event<SipResponse> PROVISIONAL = new Event<>("1xx");
    private static final Event<SipResponse> SUCCESS = new Event<>("2xx");
    private static final Event<Ending> FAILED = new Event<>("INVITE failed");

    private static final StateTable<OutgoingSession, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.CALLING).on(HANG_UP, State.HOLDING_CANCEL, OutgoingSession::keepPartingHeaders);
        table.in(State.PROCEEDING)
                .on(HANG_UP, State.CANCEL_SENT, OutgoingSession::cancel)
                .on(BYE, State.CANCEL_SENT, OutgoingSession::onEarlyBye);
        table.in(State.CALLING, State.PROCEEDING)
                .on(PROVISIONAL, State.PROCEEDING, OutgoingSession::reportProgress)
                .on(SUCCESS, State.CONFIRMED, OutgoingSession::reportAnswer)
                .on(FAILED, State.CLOSED, OutgoingSession::closeAndReport)
                .ignoreOthers();
        table.in(State.HOLDING_CANCEL)
                .on(PROVISIONAL, State.CANCEL_SENT, (session, response) -> session.cancel(session.partingHeaders));
        table.in(State.HOLDING_CANCEL, State.CANCEL_SENT)
                .on(SUCCESS, State.BYE_SENT, OutgoingSession::clearLateAnswer)
                .on(FAILED, State.CLOSED, (session, ending) -> session.close())
                .ignoreOthers();
        table.in(State.CONFIRMED)
                .on(HANG_UP, State.BYE_SENT, Session::sendBye)
                .on(BROKEN, State.BYE_SENT, Session::abandon)
                .on(BYE, State.CLOSED, (session, bye) -> session.closeAndReport(new Ending.Bye(bye)));
        table.in(State.BYE_SENT).on(BYE_COMPLETED, State.CLOSED, OutgoingSession::close);
        table.in(State.CONFIRMED, State.BYE_SENT, State.CLOSED)
                .on(
                        SUCCESS,
                        (session, success) -> session.forks.onLaterSuccess(
                                success, session.attempt().flow()))
                .ignoreOthers();
    });

    private final Forks forks = new Forks(this);
    private final StateMachine<State> machine;
    private @Nullable Attempt attempt;
    private @Nullable OpenDialog dialog;
    private Headers partingHeaders = Headers.NONE;

    OutgoingSession(Stack stack, SipRequest invite, Endpoint peer) {
        super(stack, invite, peer);
        machine = TABLE.start(this, State.CALLING, stack.clock());
    }

    void start(Flow flow) {
        attempt = new Attempt(stack.transactions().sendInvite(invite(), flow, this), flow);
    }

    @Override
    public void onResponse(SipResponse response) {
        if (response.isProvisional()) {
            machine.fire(PROVISIONAL, response);
        } else if (response.isSuccess()) {
            machine.fire(SUCCESS, response);
        } else {
            machine.fire(FAILED, new Ending.Rejected(response));
        }
    }

    @Override
    public void onNoResponse(NoResponse why) {
        machine.fire(FAILED, why == NoResponse.TIMEOUT ? new Ending.TimedOut() : new Ending.TransportError());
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
        return Optional.ofNullable(dialog);
    }

    @Override
    boolean isReplaceable() {
        return true;
    }

    @Override
    Collision collisionWithInvite(Method method, DialogId id) {
        boolean settled = phase() != Phase.EARLY || (method == Method.UPDATE && forks.hasEarlyAnswer(id));
        return settled ? Collision.NONE : Collision.WITH_OURS;
    }

    private void reportProgress(SipResponse response) {
        if (response.status() != Status.TRYING) {
            forks.onProvisional(response, attempt().flow());
            noteAllow(response);
            listener().onProgress(response);
        }
    }

    private void reportAnswer(SipResponse success) {
        dialog = forks.confirm(success, attempt().flow());
        noteAllow(success);
        listener().onAnswered(success);
        sent().sendNext();
    }

    private void keepPartingHeaders(Headers headers) {
        partingHeaders = headers;
    }

    private void cancel(Headers headers) {
        keepPartingHeaders(headers);
        stopExchanges();
        attempt().transaction().cancel(headers);
    }

    /** The callee's BYE has overtaken its 2xx, or breaks RFC 3261 15. Either way the callee has gone. */
    private void onEarlyBye(SipRequest bye) {
        cancel(Headers.NONE);
        report(new Ending.Bye(bye));
    }

    private void clearLateAnswer(SipResponse success) {
        dialog = forks.confirm(success, attempt().flow());
        sendBye(partingHeaders);
    }

    private void closeAndReport(Ending ending) {
        close();
        report(ending);
    }

    private void close() {
        stopExchanges();
        forks.endEarlyDialogs();
        openDialog().ifPresent(OpenDialog::endSession);
    }

    private Attempt attempt() {
        return Objects.requireNonNull(attempt);
    }
}
