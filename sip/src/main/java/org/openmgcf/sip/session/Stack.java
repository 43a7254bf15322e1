package org.openmgcf.sip.session;

import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.Retransmitter;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transaction.TransactionLayer;
import org.openmgcf.sip.transport.SipTransport;

/** The parts of a user agent that all its sessions share. */
record Stack(
        Environment environment,
        SipSettings settings,
        SipTransport transport,
        TransactionLayer transactions,
        Dialogs dialogs,
        SipApplication application) {
    Clock clock() {
        return environment.clock();
    }

    /** Repeats the transaction's 2xx, on any transport (RFC 3261 13.3.1.4). */
    Retransmitter successRepeater(ServerTransaction invite) {
        return new Retransmitter(
                clock(), settings.timers().t1(), settings.timers().t2(), invite::repeatResponse);
    }

    /** Answers 400, and counts the request as bad input. */
    void refuseMalformed(ServerTransaction transaction, String problem) {
        environment.badInput().report(Counter.SIP_MALFORMED, transaction.source(), problem);
        transaction.refuse(Refusal.badRequest(problem));
    }
}
