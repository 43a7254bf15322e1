package org.openmgcf.mgcf.transfer;

import static org.openmgcf.mgcf.ladder.Sip.refer;
import static org.openmgcf.sip.message.Method.INVITE;

import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;
import org.openmgcf.mgcf.ladder.Sip;

/** The steps that the transfer ladders share. Alice transfers, and Carol is the target. */
abstract class TransferLadder extends Ladder {
    static final String CAROL = "+4989222222";
    static final String TO_CAROL = "<sip:" + CAROL + "@ims.example.net;user=phone>";
    static final String ALERTING = "e9";
    static final String ACTIVE = "ea";

    /** The REFER is accepted, and the transferor is put on hold. */
    void asksForTransfer(Phone transferor, Sip refer) {
        transferor.sends(refer);
        transferor.expects(202);
        transferor.isNotified("100 Trying");
        transferor.expects(INVITE).body("a=sendonly");
        transferor.answers("a=recvonly");
    }

    Phone transferTo(Phone transferor, String referTo) {
        asksForTransfer(transferor, refer(referTo));
        return ims.expectsInvite();
    }

    void isResumed(Phone transferor) {
        transferor.expects(INVITE).body("a=sendrecv");
        transferor.answers();
        media.joins(pstn.cic(), transferor);
    }

    static String escaped(String replaces) {
        return replaces.replace(";", "%3B").replace("=", "%3D").replace("@", "%40");
    }
}
