package org.openmgcf.mgcf.transfer;

import java.util.function.Consumer;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Invitation;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.call.SipLeg.HoldReason;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.session.Subscription;

/** One accepted REFER: the call to its target, the reports to the transferor, and the transferor's leaving. */
final class ReferredCall implements SipLeg.Owner {
    private enum State {
        CALLING,
        ALERTING,
        /** The telephone user talks to the target, and the transferor has yet to hang up. */
        AWAITING_BYE,
        OVER
    }

    private static final Signal RINGING = new Signal("180");
    private static final Event<SipResponse> ANSWERED = new Event<>("200");
    private static final Event<Clearing> FAILED = new Event<>("the target's leg ended");
    private static final Signal NO_ANSWER = new Signal("answer timer");
    private static final Event<Referral> CANCEL = new Event<>("REFER with method=cancel");
    private static final Event<Referral> REFER = new Event<>("another REFER");
    private static final Signal TRANSFEROR_LEFT = new Signal("the old leg ended");
    private static final Signal GUARD = new Signal("guard timer");
    private static final Event<Clearing> CLEARED = new Event<>("call cleared");

    private static final StateTable<ReferredCall, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.CALLING)
                .on(RINGING, State.ALERTING, ReferredCall::reportRinging)
                .on(NO_ANSWER, State.OVER, transfer -> transfer.timeOut(Cause.NO_USER_RESPONDING));
        table.in(State.ALERTING)
                .ignore(RINGING)
                .on(NO_ANSWER, State.OVER, transfer -> transfer.timeOut(Cause.NO_ANSWER));
        table.in(State.CALLING, State.ALERTING)
                .timer(transfer -> transfer.call.context().timer(CallTimer.TRANSFER_ANSWER), NO_ANSWER)
                .on(ANSWERED, State.AWAITING_BYE, ReferredCall::complete)
                .on(FAILED, State.OVER, ReferredCall::fail)
                .on(CANCEL, State.OVER, ReferredCall::cancel)
                .on(
                        REFER,
                        (transfer, referral) ->
                                transfer.refuse(referral, Status.REQUEST_PENDING, "another transfer is in progress"))
                .on(CLEARED, State.OVER, ReferredCall::abandon)
                .ignore(TRANSFEROR_LEFT, GUARD);
        table.in(State.AWAITING_BYE)
                .timer(transfer -> transfer.call.context().timer(CallTimer.TRANSFER_GUARD), GUARD)
                .on(GUARD, State.OVER, ReferredCall::dismissTransferor)
                .on(CLEARED, State.OVER, (transfer, clearing) -> transfer.dismissTransferor())
                .on(TRANSFEROR_LEFT, State.OVER, ReferredCall::dismissTransferor);
        table.in(State.AWAITING_BYE, State.OVER)
                .on(
                        CANCEL,
                        (transfer, referral) ->
                                transfer.refuse(referral, Status.DOES_NOT_EXIST, "the transfer is complete"))
                .on(
                        REFER,
                        (transfer, referral) ->
                                transfer.refuse(referral, Status.FORBIDDEN, "the call has been transferred"))
                .ignoreOthers();
    });

    private final Call call;
    private final Handover handover;
    private final ReferTarget target;
    private final Subscription subscription;
    private final LoopPrevention loops;
    private final Consumer<ReferredCall> onOver;
    private final StateMachine<State> machine;
    private boolean targetAskedForPrivacy;

    ReferredCall(
            Call call,
            Handover handover,
            ReferTarget target,
            Subscription subscription,
            LoopPrevention loops,
            Consumer<ReferredCall> onOver) {
        this.call = call;
        this.handover = handover;
        this.target = target;
        this.subscription = subscription;
        this.loops = loops;
        this.onOver = onOver;
        this.machine =
                TABLE.start(this, State.CALLING, call.context().environment().clock());
    }

    void start(Invitation invitation, Uri transferor) {
        handover.lendTo(this);
        subscription.notify(Status.TRYING);
        handover.oldLeg().hold(HoldReason.TRANSFER, true);
        handover.oldLeg().renegotiate();
        handover.newLeg().invite(invitation);
        handover.newLeg().joinMedia();
        handover.linkRecords(transferor);
        loops.expectBack(handover.newLeg());
    }

    void onCallCleared(Clearing clearing) {
        machine.fire(CLEARED, clearing);
    }

    @Override
    public void onResponse(SipLeg leg, SipResponse response) {
        targetAskedForPrivacy |=
                call.context().identities().assertedIn(response.headers()).restricted();
        if (response.isSuccess()) {
            machine.fire(ANSWERED, response);
        } else if (response.status() == Status.RINGING) {
            machine.fire(RINGING);
        }
    }

    @Override
    public void onStreamChanged(SipLeg leg) {
        if (handover.isNew(leg)) {
            leg.joinMedia();
        }
    }

    @Override
    public void onReferral(SipLeg leg, Referral referral) {
        if (!TransferRefusals.refuseIfPeerMayNotRefer(call, referral)) {
            boolean cancels = ReferTarget.asksToCancel(referral.referTo()) && !handover.isNew(leg);
            machine.fire(cancels ? CANCEL : REFER, referral);
        }
    }

    @Override
    public SessionListener onReplacement(SipLeg leg, IncomingSession replacement) {
        return machine.state() == State.AWAITING_BYE
                ? TransferRefusals.refuse(call, replacement, Status.DECLINE, "the call has been transferred")
                : TransferRefusals.refuse(call, replacement, Status.REQUEST_PENDING, "another transfer is in progress");
    }

    @Override
    public void onEnded(SipLeg leg, Clearing clearing, Headers headers) {
        if (handover.isNew(leg)) {
            machine.fire(FAILED, clearing);
        } else {
            machine.fire(TRANSFEROR_LEFT);
        }
    }

    private void reportRinging() {
        handover.reportAlerting();
        subscription.notify(Status.RINGING);
    }

    private void complete(SipResponse success) {
        Party asserted = call.context().identities().assertedIn(success.headers());
        target.number().ifPresent(call::routeTo);
        handover.succeed(
                new Party(asserted.number().or(target::number), targetAskedForPrivacy),
                asserted.number().isPresent() ? Screening.NETWORK_PROVIDED : Screening.USER_NOT_VERIFIED);
        report(Status.OK);
        if (!handover.oldLeg().isUp()) {
            machine.fire(TRANSFEROR_LEFT);
        }
    }

    private void fail(Clearing why) {
        report(why.status());
        handover.fail(why);
        onOver.accept(this);
    }

    private void timeOut(Cause cause) {
        fail(Clearing.byGateway(cause, Status.REQUEST_TIMEOUT, "the transfer's target did not answer"));
    }

    private void cancel(Referral referral) {
        Subscription cancellation = referral.accept();
        fail(Clearing.byGateway(
                Cause.NORMAL_CLEARING, Status.REQUEST_TERMINATED, "the transferor cancelled the transfer"));
        cancellation.finish(Status.OK);
    }

    private void abandon(Clearing clearing) {
        handover.abandon(clearing);
        report(Status.REQUEST_TERMINATED);
        onOver.accept(this);
    }

    private void dismissTransferor() {
        handover.oldLeg()
                .clear(Clearing.byGateway(
                        Cause.NORMAL_CLEARING, Status.REQUEST_TERMINATED, "the call was transferred"));
        onOver.accept(this);
    }

    private void report(int finalStatus) {
        loops.stopExpecting(handover.newLeg());
        subscription.finish(finalStatus);
    }

    private void refuse(Referral referral, int status, String reason) {
        TransferRefusals.refuse(call, referral, status, reason);
    }
}
