package org.openmgcf.sip.transaction;

import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transport.Endpoint;

/** Decides when each INVITE that would start a call is served, so that overload costs new calls only. */
public interface CallQueue {
    /** Serves every call at once. */
    CallQueue NONE = new CallQueue() {
        @Override
        public boolean sheds(SipRequest invite, Endpoint source) {
            return false;
        }

        @Override
        public void inTurn(SipRequest invite, Endpoint source, Runnable proceed) {
            proceed.run();
        }

        @Override
        public void onCancelled(SipRequest invite, SipRequest cancel, Endpoint source) {}
    };

    /** Whether this call gets 503 at once, without a transaction or a dialog. */
    boolean sheds(SipRequest invite, Endpoint source);

    /** A call that is not shed is offered when {@code proceed} is run, which may be after more urgent work. */
    void inTurn(SipRequest invite, Endpoint source, Runnable proceed);

    /** A call was cancelled before its turn, and has had its 487. It will not be offered. */
    void onCancelled(SipRequest invite, SipRequest cancel, Endpoint source);
}
