package org.openmgcf.mgcf.transfer;

import java.util.List;
import java.util.Optional;
import org.openmgcf.core.Lists;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.call.EarlyMedia;
import org.openmgcf.mgcf.call.Invitation;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.mapping.SipIdentities;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.transport.Endpoint;

/** The telephone user is transferred: checks a REFER, and starts the transfer that it asks for (TS 24.629 4.5.2.5). */
final class Transferee implements Service {
    private final Call call;
    private final TransferPolicy policy;
    private final TransferNotices notices;
    private final LoopPrevention loops;

    /** There can be several, because the next transfer may begin before the last transferor has hung up. */
    private List<ReferredCall> unfinished = List.of();

    Transferee(Call call, TransferPolicy policy, TransferNotices notices, LoopPrevention loops) {
        this.call = call;
        this.policy = policy;
        this.notices = notices;
        this.loops = loops;
    }

    @Override
    public boolean onReferral(Referral referral) {
        if (TransferRefusals.refuseIfPeerMayNotRefer(call, referral)) {
            return true;
        }
        if (ReferTarget.asksToCancel(referral.referTo())) {
            TransferRefusals.refuse(call, referral, Status.DOES_NOT_EXIST, "there is no transfer to cancel");
            return true;
        }
        PeerConfig peer = call.peerAt(referral.source());
        try {
            ReferTarget target =
                    ReferTarget.of(referral.referTo(), call.context().numbers());
            policy.objectionToRefer(peer.transfer(), target.number())
                    .ifPresentOrElse(
                            objection -> TransferRefusals.refuse(call, referral, Status.FORBIDDEN, objection),
                            () -> execute(referral, peer, target));
        } catch (ReferTarget.UnusableException e) {
            TransferRefusals.refuse(call, referral, e.status, String.valueOf(e.getMessage()));
        }
        return true;
    }

    @Override
    public void onCleared(Clearing clearing) {
        unfinished.forEach(transfer -> transfer.onCallCleared(clearing));
    }

    private void execute(Referral referral, PeerConfig peer, ReferTarget target) {
        Headers headers = call.context()
                .identities()
                .assertion(call.telephoneUser())
                .with(EarlyMedia.SUPPORTED)
                .with(referredBy(referral))
                .with(target.headers());
        var invitation = new Invitation(
                nextHop(referral, peer, target),
                target.uri(),
                NameAddress.of(target.uri()),
                SipDraft.of(headers),
                Optional.empty());
        var handover = new Handover(call, new SipLeg(call, peer), policy, notices);
        var transfer = new ReferredCall(
                call, handover, target, referral.accept(), loops, done -> unfinished = Lists.minus(unfinished, done));
        unfinished = Lists.plus(unfinished, transfer);
        transfer.start(invitation, transferor(referral));
    }

    private Endpoint nextHop(Referral referral, PeerConfig peer, ReferTarget target) {
        CallContext context = call.context();
        boolean ours = target.replaces().isPresent()
                ? context.userAgent().find(target.replaces().get()).isPresent()
                : target.number()
                        .flatMap(number -> context.routes().find(peer.name(), number))
                        .isPresent();
        if (peer.transfer().local() && ours) {
            return context.peers().hairpinOf(peer);
        }
        return context.peers().endpointsOf(peer).stream().findFirst().orElse(referral.source());
    }

    // The target is shown Referred-By, and no privacy service on the way would know to remove it.
    private Headers referredBy(Referral referral) {
        boolean anonymous = call.sip().partyIsPrivate()
                || SipIdentities.isRestricted(referral.request().headers());
        return referral.referredBy()
                .map(referrer -> Headers.of(HeaderNames.REFERRED_BY, anonymous ? SipIdentities.ANONYMOUS : referrer))
                .orElse(Headers.NONE);
    }

    private static Uri transferor(Referral referral) {
        return referral.request()
                .headers()
                .address(HeaderNames.P_ASSERTED_IDENTITY)
                .or(referral::referredBy)
                .orElse(referral.request().from())
                .uri();
    }
}
