package org.openmgcf.appserver.b2bua;

import org.openmgcf.sip.transaction.CallQueue;

/** The service that a {@link BackToBackAgent} runs. */
public interface Application {
    CallQueue queue();

    /** A new call, to be forwarded or refused before this returns. */
    void onInvite(IncomingCall incoming);

    /** A REFER about a call, to be forwarded, accepted or refused before this returns. */
    void onRefer(Referral referral);

    void onAnswered(Call call);

    /** Comes once for every call, answered or not. */
    void onEnded(Call call, Ending ending);
}
