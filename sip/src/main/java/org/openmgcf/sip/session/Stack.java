package org.openmgcf.sip.session;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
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

    /**
     * Runs the application's code. Its exception is thrown again from the clock, where it cuts no procedure short.
     *
     * @param onFault tidies up after an exception
     */
    void callBack(Runnable callback, Runnable onFault) {
        try {
            callback.run();
        } catch (RuntimeException fault) {
            throwLater(fault);
            onFault.run();
        }
    }

    void callBack(Runnable callback) {
        callBack(callback, () -> {});
    }

    /** As {@link #callBack}, with nothing as the result of an exception. */
    <T> Optional<T> ask(Supplier<Optional<T>> callback) {
        try {
            return callback.get();
        } catch (RuntimeException fault) {
            throwLater(fault);
            return Optional.empty();
        }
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

    private void throwLater(RuntimeException fault) {
        clock().schedule(Duration.ZERO, () -> {
            throw fault;
        });
    }
}
