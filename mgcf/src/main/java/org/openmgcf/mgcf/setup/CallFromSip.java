package org.openmgcf.mgcf.setup;

import java.util.List;
import java.util.Optional;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.circuit.Release;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.ContinuityIndicators;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.EarlyMedia;
import org.openmgcf.mgcf.call.Offers;
import org.openmgcf.mgcf.call.Refusals;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.config.PeerConfig.Overlap;
import org.openmgcf.mgcf.mapping.Progress;
import org.openmgcf.mgcf.mapping.Reasons;
import org.openmgcf.mgcf.negotiation.Negotiation;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Phase;
import org.openmgcf.sip.session.SessionListener;

/** The I-MGCF: sets up a call that came as an INVITE (TS 29.163 7.2.3.1). */
final class CallFromSip implements Service {
    private enum State {
        NEW,
        /** The caller's preconditions are not met, and the exchange could not wait for COT. */
        HOLDING_IAM,
        /** The IAM has gone, and the caller's preconditions are not met. */
        OWING_COT,
        AWAITING_ACM,
        AWAITING_ANSWER,
        OVER
    }

    private static final Signal READY = new Signal("preconditions met, or none");
    private static final Signal WAIT_WITH_COT = new Signal("preconditions unmet, COT possible");
    private static final Signal WAIT_WITHOUT_COT = new Signal("preconditions unmet, COT impossible");
    private static final Signal NOT_READY_IN_TIME = new Signal("precondition timer");
    private static final Event<String> DIGITS = new Event<>("more digits");
    private static final Event<IsupMessage> ACM = new Event<>("ACM");
    private static final Event<IsupMessage> CPG = new Event<>("CPG");
    private static final Event<IsupMessage> ANSWER = new Event<>("ANM or CON");
    private static final Signal CLEARED = new Signal("call cleared");

    private static final StateTable<CallFromSip, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.NEW)
                .on(READY, State.AWAITING_ACM, CallFromSip::sendIam)
                .on(WAIT_WITH_COT, State.OWING_COT, CallFromSip::sendIam)
                .go(WAIT_WITHOUT_COT, State.HOLDING_IAM);
        table.in(State.HOLDING_IAM).on(READY, State.AWAITING_ACM, CallFromSip::sendIam);
        table.in(State.OWING_COT).on(READY, State.AWAITING_ACM, CallFromSip::sendCot);
        table.in(State.HOLDING_IAM, State.OWING_COT)
                .timer(setUp -> setUp.call.context().timer(CallTimer.PRECONDITIONS), NOT_READY_IN_TIME)
                .on(NOT_READY_IN_TIME, CallFromSip::failPreconditions);
        table.in(State.HOLDING_IAM, State.OWING_COT, State.AWAITING_ACM)
                .on(DIGITS, (setUp, digits) -> setUp.hunt.dialOn(digits));
        table.in(State.OWING_COT, State.AWAITING_ACM).on(ACM, State.AWAITING_ANSWER, CallFromSip::reportProgress);
        table.in(State.OWING_COT, State.AWAITING_ACM, State.AWAITING_ANSWER)
                .on(CPG, CallFromSip::reportProgress)
                .on(ANSWER, State.OVER, CallFromSip::answer);
        table.in(State.values())
                .on(CLEARED, State.OVER, setUp -> setUp.onDiallingOver.run())
                .ignoreOthers();
    });

    private final Call call;
    private final CircuitHunt hunt;
    private final Runnable onDiallingOver;
    private final StateMachine<State> machine;

    CallFromSip(Call call, CircuitHunt hunt, Runnable onDiallingOver) {
        this.call = call;
        this.hunt = hunt;
        this.onDiallingOver = onDiallingOver;
        this.machine = TABLE.start(this, State.NEW, call.context().environment().clock());
    }

    SessionListener start(IncomingSession session) {
        SessionListener listener = call.sip().take(session);
        call.start(this, new InformationRequests(call, call.sip().caller().orElseThrow()));
        if (Emergencies.isOne(session.invite(), session.peer(), call.context())) {
            call.markEmergency();
        }
        Optional<Clearing> objection = call.services().objectionTo(session.invite());
        if (objection.isPresent()) {
            refuse(objection.get());
            return listener;
        }

        boolean waits = session.progressIsReliable()
                && Offers.in(session.invite())
                        .filter(offer -> Negotiation.hasUnmetPreconditions(
                                offer, call.circuit().codecs()))
                        .isPresent();
        Signal wait = hunt.everyTrunkTakesCot() ? WAIT_WITH_COT : WAIT_WITHOUT_COT;
        machine.fire(waits ? wait : READY);
        openEarlyDialog();
        return listener;
    }

    /** Overlap by multiple INVITEs: the one with more digits carries the call on, and the other gets 484. */
    SessionListener supersedeBy(IncomingSession session) {
        var incomplete = Clearing.byGateway(
                Cause.ADDRESS_INCOMPLETE, Status.ADDRESS_INCOMPLETE, "another INVITE of this call has taken over");
        Optional<String> digits =
                call.context().numbers().numberIn(session.invite().uri()).flatMap(hunt::extensionIn);
        if (digits.isEmpty()
                || !awaitsAcm()
                || Offers.objectionTo(session.invite(), call.circuit().codecs()).isPresent()) {
            session.reject(incomplete.status(), Refusals.explanation(incomplete, call.context()));
            return SessionListener.NONE;
        }
        machine.fire(DIGITS, digits.get());
        call.sip().clear(incomplete);
        var leg = new SipLeg(call, call.sip().peer());
        SessionListener listener = leg.take(session);
        call.adopt(leg);
        openEarlyDialog();
        return listener;
    }

    // An INFO with more digits may cross the answer.
    @Override
    public boolean endsWithSetUp() {
        return call.sip().peer().overlap() != Overlap.IN_DIALOG;
    }

    @Override
    public void onCircuitMessage(IsupMessage message) {
        switch (message.type()) {
            case ACM -> machine.fire(ACM, message);
            case CPG -> machine.fire(CPG, message);
            case ANM, CON -> machine.fire(ANSWER, message);
            default -> {}
        }
    }

    @Override
    public void onMediaReady() {
        openEarlyDialog();
    }

    @Override
    public void onSipModified(Headers headers) {
        if (call.sip().preconditionsMet()) {
            machine.fire(READY);
        }
    }

    @Override
    public boolean onInfo(SipRequest info) {
        Optional<String> digits = SubsequentDigits.in(info.body())
                .filter(found -> call.sip().peer().overlap() == Overlap.IN_DIALOG);
        digits.ifPresent(found -> machine.fire(DIGITS, found));
        return digits.isPresent();
    }

    @Override
    public boolean recoversFromCircuitLoss(Release release) {
        return awaitsAcm() && hunt.seizeAgain(release, machine.state() == State.OWING_COT);
    }

    @Override
    public void onCleared(Clearing clearing) {
        machine.fire(CLEARED);
    }

    private boolean awaitsAcm() {
        return machine.state() != State.AWAITING_ANSWER && machine.state() != State.OVER;
    }

    /** The caller needs one to meet its preconditions, or to send more digits. */
    private void openEarlyDialog() {
        if (call.circuit().awaitsMedia()) {
            return;
        }
        if (machine.state() == State.HOLDING_IAM || machine.state() == State.OWING_COT) {
            call.sip().progress(SipDraft.SESSION_PROGRESS.with(HeaderNames.REQUIRE, "precondition"));
        } else if (call.sip().peer().overlap() == Overlap.IN_DIALOG) {
            call.sip().progress(SipDraft.SESSION_PROGRESS);
        }
    }

    private void sendIam() {
        if (!hunt.seize(machine.state() == State.OWING_COT)) {
            refuse(hunt.failure());
        }
    }

    private void refuse(Clearing clearing) {
        call.context().count(Counter.CALLS_REFUSED);
        call.clear(clearing);
    }

    private void sendCot() {
        call.circuit().send(IsupMessage.of(MessageType.COT, ContinuityIndicators.SUCCESS));
    }

    private void failPreconditions() {
        call.clear(Clearing.byGateway(
                Cause.RESOURCE_UNAVAILABLE,
                Status.PRECONDITION_FAILURE,
                "the caller's preconditions were not met in time"));
    }

    private void reportProgress(IsupMessage message) {
        // While the message waited for the media gateway, a transfer may have brought in another leg.
        if (call.sip().session().phase() != Phase.EARLY) {
            return;
        }
        Headers reason =
                message.find(CauseIndicators.class).map(Reasons::header).orElse(Headers.NONE);

        boolean audible = call.circuit().bearer().carriesTones()
                && (Progress.isAlerting(message) || Progress.hasInBandInformation(message));
        boolean asked = call.sip().session().invite().headers().has(EarlyMedia.HEADER);
        Headers headers = audible && asked ? reason.with(EarlyMedia.HEADER, "sendrecv") : reason;
        call.sip()
                .progress(
                        call.services().toSip(message, new SipDraft(Progress.statusFor(message), headers, List.of())));
    }

    private void answer(IsupMessage message) {
        onDiallingOver.run();
        call.context().count(Counter.CALLS_ANSWERED);
        call.sip().accept(call.services().toSip(message, SipDraft.of(Headers.NONE)));
        call.services().endSetUp();
    }
}
