package org.openmgcf.sip.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.NoResponse;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;

/** A call that we make (RFC 3261 9.1, 13.2 and 15). */
final class OutgoingSession extends Session {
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

    /** A 2xx names its INVITE, which a confirmed session no longer has. */
    private record Success(OutgoingInvite invite, SipResponse response) {
        OpenDialog confirm() {
            return invite.forks().confirm(response, invite.flow());
        }

        void takeAsLater() {
            invite.forks().onLaterSuccess(response, invite.flow());
        }
    }

    private static final Event<SipResponse> PROVISIONAL = new Event<>("1xx");
    private static final Event<Success> SUCCESS = new Event<>("2xx");
    private static final Signal TOO_BRIEF = new Signal("422 that can be met");
    private static final Event<Ending> FAILED = new Event<>("INVITE failed");

    private static final StateTable<OutgoingSession, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.CALLING).on(HANG_UP, State.HOLDING_CANCEL, OutgoingSession::keepParting);
        table.in(State.PROCEEDING)
                .on(HANG_UP, State.CANCEL_SENT, OutgoingSession::cancel)
                .on(BYE, State.CANCEL_SENT, OutgoingSession::onEarlyBye);
        table.in(State.CALLING, State.PROCEEDING)
                .on(PROVISIONAL, State.PROCEEDING, OutgoingSession::reportProgress)
                .on(SUCCESS, State.CONFIRMED, OutgoingSession::reportAnswer)
                .on(TOO_BRIEF, State.CALLING, OutgoingSession::tryAgain)
                .on(FAILED, State.CLOSED, OutgoingSession::closeAndReport)
                .ignoreOthers();
        table.in(State.HOLDING_CANCEL)
                .on(PROVISIONAL, State.CANCEL_SENT, (session, response) -> session.cancel(session.parting));
        table.in(State.HOLDING_CANCEL, State.CANCEL_SENT)
                .on(SUCCESS, State.BYE_SENT, OutgoingSession::clearLateAnswer)
                .on(TOO_BRIEF, State.CLOSED, OutgoingSession::close)
                .on(FAILED, State.CLOSED, (session, ending) -> session.close())
                .ignoreOthers();
        table.in(State.CONFIRMED)
                .on(HANG_UP, State.BYE_SENT, Session::sendBye)
                .on(BROKEN, State.BYE_SENT, Session::abandon)
                .on(BYE, State.CLOSED, (session, bye) -> session.closeAndReport(new Ending.Bye(bye)));
        table.in(State.BYE_SENT).on(BYE_COMPLETED, State.CLOSED, OutgoingSession::close);
        table.in(State.CONFIRMED, State.BYE_SENT, State.CLOSED)
                .on(SUCCESS, (session, success) -> success.takeAsLater())
                .ignoreOthers();
    });

    private final StateMachine<State> machine;
    private final String callId;
    private @Nullable OutgoingInvite opening;
    private @Nullable OpenDialog dialog;
    private Content parting = Content.NONE;

    OutgoingSession(Stack stack, Endpoint peer, InviteSeries series, Uri requestUri, NameAddress to, Content content) {
        super(stack, peer);
        opening = new OutgoingInvite(this, series, requestUri, to, content);
        callId = invite().callId();
        machine = TABLE.start(this, State.CALLING, stack.clock());
    }

    void start(Flow flow) {
        opening().send(flow);
    }

    InviteSeries series() {
        return opening().series();
    }

    @Override
    public SipRequest invite() {
        return opening().request();
    }

    @Override
    public String callId() {
        return callId;
    }

    void onResponse(OutgoingInvite invite, SipResponse response) {
        if (response.isProvisional()) {
            machine.fire(PROVISIONAL, response);
        } else if (response.isSuccess()) {
            machine.fire(SUCCESS, new Success(invite, response));
        } else if (!invite.isLastTry() && timer().interval().raiseFor(response)) {
            machine.fire(TOO_BRIEF);
        } else {
            machine.fire(FAILED, new Ending.Rejected(response));
        }
    }

    void onNoResponse(NoResponse why) {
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
    Optional<OpenDialog> dialogForRequests() {
        return phase() == Phase.EARLY
                ? forks().current().filter(EarlyDialog::isReadyForRequests).map(EarlyDialog::dialog)
                : openDialog().filter(open -> phase() == Phase.CONFIRMED);
    }

    @Override
    boolean allowsEarlyOffer() {
        return forks().current()
                .filter(fork -> fork.answer() == EarlyDialog.Answer.RELIABLE)
                .isPresent();
    }

    @Override
    boolean isReplaceable() {
        return true;
    }

    @Override
    Collision collisionWithInvite(Method method, DialogId id) {
        boolean settled = phase() != Phase.EARLY || (method == Method.UPDATE && forks().hasEarlyAnswer(id));
        return settled ? Collision.NONE : Collision.WITH_OURS;
    }

    private void reportProgress(SipResponse response) {
        if (response.status() != Status.TRYING
                && forks().onProvisional(response, opening().flow())) {
            noteAllow(response);
            tell(listener -> listener.onProgress(response));
            sendWaitingRequests();
        }
    }

    /** RFC 4028 7.3. */
    private void tryAgain() {
        forks().endEarlyDialogs();
        Flow flow = opening().flow();
        opening = opening().again();
        start(flow);
    }

    private void reportAnswer(Success success) {
        dialog = success.confirm();
        noteAllow(success.response());
        timer().onRefreshed(success.response());
        tell(listener -> listener.onAnswered(success.response()));
        sendWaitingRequests();
        opening = null;
    }

    private void keepParting(Content content) {
        parting = content;
    }

    private void cancel(Content content) {
        keepParting(content);
        stopExchanges();
        opening().cancel(content.headers());
    }

    /** The callee's BYE has overtaken its 2xx, or breaks RFC 3261 15. Either way the callee has gone. */
    private void onEarlyBye(SipRequest bye) {
        cancel(Content.NONE);
        report(new Ending.Bye(bye));
    }

    private void clearLateAnswer(Success success) {
        dialog = success.confirm();
        sendBye(parting);
    }

    private void closeAndReport(Ending ending) {
        close();
        report(ending);
    }

    private void close() {
        stopExchanges();
        if (opening != null) {
            forks().endEarlyDialogs();
        }
        openDialog().ifPresent(OpenDialog::endSession);
    }

    private Forks forks() {
        return opening().forks();
    }

    private OutgoingInvite opening() {
        return requireOpening(opening);
    }
}
