package org.openmgcf.mgcf.transfer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Offers;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.session.SessionListener;

/** The telephone user is the target: an INVITE with Replaces takes over the circuit (RFC 3891). */
final class TransferTarget implements Service, SipLeg.Owner {
    private static final String BUSY = "another transfer is in progress";

    private final Call call;
    private final TransferPolicy policy;
    private final TransferNotices notices;
    private final LoopPrevention loops;

    /** Outlasts the INVITE's arrival only while LOP is awaited. */
    private @Nullable Handover pending;

    TransferTarget(Call call, TransferPolicy policy, TransferNotices notices, LoopPrevention loops) {
        this.call = call;
        this.policy = policy;
        this.notices = notices;
        this.loops = loops;
    }

    @Override
    public Optional<SessionListener> onReplacement(IncomingSession replacement) {
        PeerConfig peer = call.peerAt(replacement.peer());
        return Optional.of(policy.objectionToReplacement(peer.transfer())
                .map(objection -> TransferRefusals.refuse(call, replacement, Status.FORBIDDEN, objection))
                .or(() -> Offers.objectionTo(
                                replacement.invite(), call.circuit().codecs())
                        .map(objection ->
                                TransferRefusals.refuse(call, replacement, objection.status(), objection.detail())))
                .orElseGet(() -> begin(replacement, peer)));
    }

    @Override
    public void onCleared(Clearing clearing) {
        conclude().ifPresent(handover -> handover.abandon(clearing));
    }

    @Override
    public void onReferral(SipLeg leg, Referral referral) {
        TransferRefusals.refuse(call, referral, Status.REQUEST_PENDING, BUSY);
    }

    @Override
    public SessionListener onReplacement(SipLeg leg, IncomingSession replacement) {
        return TransferRefusals.refuse(call, replacement, Status.REQUEST_PENDING, BUSY);
    }

    @Override
    public void onEnded(SipLeg leg, Clearing clearing, Headers headers) {
        if (pending != null && pending.isNew(leg)) {
            conclude().ifPresent(handover -> handover.fail(clearing));
        }
    }

    private SessionListener begin(IncomingSession replacement, PeerConfig peer) {
        SipRequest invite = replacement.invite();
        var handover = new Handover(call, new SipLeg(call, peer), policy, notices);
        pending = handover;
        handover.lendTo(this);
        SessionListener listener = handover.newLeg().take(replacement);
        handover.linkRecords(invite.headers()
                .address(HeaderNames.REFERRED_BY)
                .map(NameAddress::uri)
                .orElse(handover.oldLeg().party()));
        loops.check(invite, objection -> conclude().ifPresent(decided -> decide(decided, objection)));
        return listener;
    }

    private void decide(Handover handover, Optional<String> objection) {
        if (objection.isPresent()) {
            handover.fail(Clearing.byGateway(Cause.FACILITY_REJECTED, Status.LOOP_DETECTED, objection.get()));
            return;
        }
        SipLeg leg = handover.newLeg();
        Party party =
                call.context().identities().assertedIn(leg.session().invite().headers());
        leg.accept(SipDraft.of(call.context().identities().assertion(call.telephoneUser())));
        handover.succeed(party, Screening.NETWORK_PROVIDED);
        handover.oldLeg()
                .clear(Clearing.byGateway(Cause.NORMAL_CLEARING, Status.REQUEST_TERMINATED, "the dialog was replaced"));
    }

    private Optional<Handover> conclude() {
        Optional<Handover> concluded = Optional.ofNullable(pending);
        pending = null;
        concluded.ifPresent(handover -> loops.stopChecking());
        return concluded;
    }
}
