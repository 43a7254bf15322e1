package org.openmgcf.mgcf.transfer;

import org.openmgcf.core.observe.Counter;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Refusals;
import org.openmgcf.mgcf.config.PeerTransfer;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.session.SessionListener;

/** Refuses a transfer, gives the reason to the peer and to the log, and leaves the call as it was. */
final class TransferRefusals {
    private TransferRefusals() {}

    static void refuse(Call call, Referral referral, int status, String reason) {
        referral.reject(status, explain(call, "REFER", status, reason));
    }

    /** The standard's own behaviour, whatever the REFER asks for (TS 29.163 7.2.3.1.9a). */
    static boolean refuseIfPeerMayNotRefer(Call call, Referral referral) {
        boolean refused = call.peerAt(referral.source()).transfer().refer() == PeerTransfer.Refer.REJECT;
        if (refused) {
            refuse(call, referral, Status.FORBIDDEN, "this peer may not transfer calls");
        }
        return refused;
    }

    static SessionListener refuse(Call call, IncomingSession replacement, int status, String reason) {
        replacement.reject(status, explain(call, "INVITE with Replaces", status, reason));
        return SessionListener.NONE;
    }

    private static Headers explain(Call call, String request, int status, String reason) {
        call.context()
                .environment()
                .badInput()
                .report(Counter.TRANSFERS_REFUSED, call, request + " refused with " + status + ": " + reason);
        return Refusals.warning(reason, call.context());
    }
}
