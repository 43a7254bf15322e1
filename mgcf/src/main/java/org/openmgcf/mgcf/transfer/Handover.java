package org.openmgcf.mgcf.transfer;

import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.call.SipLeg.HoldReason;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.record.TransferLink;
import org.openmgcf.sip.header.Uri;

/** Moves a call from its SIP leg to another. Both legs are borrowed from the call until it succeeds or fails. */
final class Handover {
    private final Call call;
    private final SipLeg oldLeg;
    private final SipLeg newLeg;
    private final TransferPolicy policy;
    private final TransferNotices notices;
    private final Caller presentedUser;

    Handover(Call call, SipLeg newLeg, TransferPolicy policy, TransferNotices notices) {
        this.call = call;
        this.oldLeg = call.sip();
        this.newLeg = newLeg;
        this.policy = policy;
        this.notices = notices;
        this.presentedUser = call.telephoneUser();
    }

    SipLeg oldLeg() {
        return oldLeg;
    }

    SipLeg newLeg() {
        return newLeg;
    }

    boolean isNew(SipLeg leg) {
        return newLeg.equals(leg);
    }

    void lendTo(SipLeg.Owner borrower) {
        oldLeg.handTo(borrower);
        newLeg.handTo(borrower);
    }

    /** Done as soon as the new leg has its INVITE, because the old leg may end before the new one is answered. */
    void linkRecords(Uri transferor) {
        String name = call.context()
                .numbers()
                .numberIn(transferor)
                .map(PhoneNumber::text)
                .orElse(transferor.toString());
        var link = new TransferLink(newLeg.account().chargingId(), name);
        oldLeg.account().endedBy(link);
        newLeg.account().startedBy(link);
    }

    void reportAlerting() {
        notices.alerting();
    }

    /** The old leg stays with the borrower, who ends it. */
    void succeed(Party newParty, Screening screening) {
        policy.countTransfer();
        call.context().count(Counter.TRANSFERS_COMPLETED);
        notices.active(newParty, screening);
        if (!call.telephoneUser().equals(presentedUser)) {
            newLeg.presentTelephoneUser();
        }
        call.adopt(newLeg);
    }

    /** The telephone user is back with the old leg, or is released if that has gone. */
    void fail(Clearing why) {
        abandon(why);
        if (oldLeg.isUp()) {
            oldLeg.account().endedBy(null);
            oldLeg.hold(HoldReason.TRANSFER, false);
            call.adopt(oldLeg);
        } else {
            call.clear(why);
        }
    }

    /** Ends the new leg, and leaves the call to whoever is clearing it. */
    void abandon(Clearing why) {
        call.context().count(Counter.TRANSFERS_FAILED);
        newLeg.clear(why);
    }
}
