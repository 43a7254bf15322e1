package org.openmgcf.mgcf.setup;

import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.EventInformation.CallEvent;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.sipi.Encapsulation;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;

/** The O-MGCF: sets up a call that came as an IAM, from its first INVITE on (TS 29.163 7.2.3.2). */
final class CallFromCircuit implements Service {
    private enum State {
        INVITING,
        /** The peer has refused an overlap call's digits so far. */
        AWAITING_DIGITS,
        /** ACM has gone, and nobody is being alerted. */
        PROCEEDING,
        ALERTING,
        /** The peer has answered, and a service keeps that from the exchange for a moment. */
        HOLDING_ANSWER,
        OVER
    }

    private static final Event<SipResponse> RINGING = new Event<>("180");
    private static final Event<SipResponse> FORWARDED = new Event<>("181");
    private static final Event<SipResponse> IN_BAND = new Event<>("early media begins");
    private static final Event<SipResponse> CARRIED = new Event<>("183 with ACM or CPG");
    private static final Signal ANSWER_HELD = new Signal("200 that must wait");
    private static final Event<SipResponse> ANSWERED = new Event<>("200, or a pick-up");
    private static final Signal INCOMPLETE = new Signal("404 or 484 in overlap");
    private static final Event<IsupMessage> SAM = new Event<>("SAM");
    private static final Signal TIW2 = new Signal("Ti/w2");
    private static final Signal TIW3 = new Signal("Ti/w3");
    private static final Signal CLEARED = new Signal("call cleared");

    private static final StateTable<CallFromCircuit, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.INVITING)
                .timer(setUp -> setUp.call.context().timer(CallTimer.TIW2), TIW2)
                .on(TIW2, State.PROCEEDING, setUp -> setUp.backward.addressComplete())
                .go(INCOMPLETE, State.AWAITING_DIGITS);
        table.in(State.AWAITING_DIGITS)
                .timer(setUp -> setUp.call.context().timer(CallTimer.TIW3), TIW3)
                .on(TIW3, CallFromCircuit::giveUpOnDigits);
        table.in(State.INVITING, State.AWAITING_DIGITS).on(SAM, State.INVITING, CallFromCircuit::dialOn);
        table.in(State.INVITING, State.AWAITING_DIGITS, State.PROCEEDING)
                .on(RINGING, State.ALERTING, (setUp, response) -> setUp.backward.alerting(response));
        table.in(State.INVITING, State.AWAITING_DIGITS)
                .on(IN_BAND, State.PROCEEDING, (setUp, response) -> setUp.backward.inBand(response))
                .on(CARRIED, State.PROCEEDING, (setUp, response) -> setUp.backward.news(CallEvent.PROGRESS, response));
        table.in(State.ALERTING).on(RINGING, (setUp, response) -> setUp.backward.news(CallEvent.ALERTING, response));
        table.in(State.PROCEEDING, State.ALERTING)
                .on(IN_BAND, (setUp, response) -> setUp.backward.inBand(response))
                .on(CARRIED, (setUp, response) -> setUp.backward.news(CallEvent.PROGRESS, response));
        table.in(State.INVITING, State.AWAITING_DIGITS, State.PROCEEDING, State.ALERTING)
                .on(FORWARDED, State.PROCEEDING, (setUp, response) -> setUp.backward.forwarding(response))
                .go(ANSWER_HELD, State.HOLDING_ANSWER)
                .on(ANSWERED, State.OVER, CallFromCircuit::answer);
        table.in(State.HOLDING_ANSWER).on(ANSWERED, State.OVER, CallFromCircuit::answer);
        table.in(State.values())
                .on(CLEARED, State.OVER, setUp -> setUp.hunt.cancelSuperseded())
                .ignoreOthers();
    });

    private final Call call;
    private final PeerHunt hunt;
    private final BackwardMessages backward;
    private final StateMachine<State> machine;

    CallFromCircuit(Call call, PeerHunt hunt) {
        this.call = call;
        this.hunt = hunt;
        this.backward = new BackwardMessages(call);
        this.machine =
                TABLE.start(this, State.INVITING, call.context().environment().clock());
    }

    void start() {
        call.start(this);
        noteEmergency();
        if (!hunt.invite()) {
            RefusedCall.from(call, hunt.called()).record(call.context(), hunt.deadEnd());
            call.clear(hunt.deadEnd());
        } else if (hunt.dialled().end() == DialledNumber.End.TIMED_OUT) {
            // Ti/w1 has expired: ACM tells the exchange to send no more digits.
            machine.fire(TIW2);
        }
    }

    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    @Override
    public void onCircuitMessage(IsupMessage message) {
        if (message.type() == MessageType.SAM && hunt.dialled().isOpen()) {
            machine.fire(SAM, message);
        }
    }

    @Override
    public void onSipResponse(SipResponse response) {
        if (response.isSuccess()) {
            Runnable answer = () -> machine.fire(ANSWERED, response);
            if (call.services().delayAnswer(response, answer)) {
                machine.fire(ANSWER_HELD);
            } else {
                answer.run();
            }
        } else if (response.status() == Status.RINGING) {
            hunt.cancelSuperseded();
            machine.fire(RINGING, response);
        } else if (response.status() == Status.CALL_IS_BEING_FORWARDED) {
            machine.fire(FORWARDED, response);
        } else if (Encapsulation.carriesProgress(response, call.sip().peer())) {
            machine.fire(CARRIED, response);
        } else if (call.sip().earlyMedia().hasJustBegun()
                && !Encapsulation.tellsOfProgressInIsup(call.sip().peer())) {
            machine.fire(IN_BAND, response);
        }
    }

    @Override
    public void onSipLegAdopted() {
        if (call.sip().isIncoming()) {
            machine.fire(ANSWERED, BackwardMessages.blank(Status.OK));
        }
    }

    @Override
    public boolean recoversFromSipLoss(Clearing clearing, Headers headers) {
        State state = machine.state();
        if (state == State.INVITING && hunt.lacksDigits(clearing)) {
            if (hunt.hasDigitsBeyondInvite()) {
                hunt.inviteWithAllDigits();
            } else {
                machine.fire(INCOMPLETE);
            }
            return true;
        }
        return state != State.OVER
                && state != State.HOLDING_ANSWER
                && (hunt.followRedirection(clearing, headers)
                        || (state != State.ALERTING && hunt.inviteNextPeer(clearing)));
    }

    @Override
    public void onCleared(Clearing clearing) {
        machine.fire(CLEARED);
    }

    private void dialOn(IsupMessage sam) {
        hunt.dialOn(sam);
        noteEmergency();
        if (!call.sip().isUp()) {
            machine.fire(INCOMPLETE);
        }
    }

    private void noteEmergency() {
        if (Emergencies.isOne(hunt.dialled().number(), call.telephoneUser(), call.context())) {
            call.markEmergency();
        }
    }

    private void giveUpOnDigits() {
        call.clear(Clearing.byGateway(Cause.ADDRESS_INCOMPLETE, Status.ADDRESS_INCOMPLETE, "Ti/w3 expired"));
    }

    private void answer(SipResponse success) {
        hunt.cancelSuperseded();
        call.context().count(Counter.CALLS_ANSWERED);
        backward.answer(success);
        call.services().endSetUp();
    }
}
