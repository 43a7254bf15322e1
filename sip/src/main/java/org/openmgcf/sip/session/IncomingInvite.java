package org.openmgcf.sip.session;

import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.transaction.Retransmitter;
import org.openmgcf.sip.transaction.ServerTransaction;

/** The INVITE that opens an incoming session, and its responses. A confirmed session lets go of all this. */
final class IncomingInvite {
    private final ServerTransaction transaction;
    private final ReliableProgress reliableProgress;
    private final Retransmitter successRepeater;
    private final Stack stack;
    private final boolean progressIsReliable;
    /** Not a state's timer, because it runs on while a BYE is held back. */
    private Timer ackTimer = Timer.NONE;

    IncomingInvite(IncomingSession session, ServerTransaction transaction) {
        this.transaction = transaction;
        this.stack = session.stack;
        this.reliableProgress = new ReliableProgress(session, transaction);
        this.successRepeater = stack.successRepeater(transaction);
        this.progressIsReliable = Capabilities.isSupported(Capabilities.RELIABLE_PROGRESS, transaction.request());
    }

    ServerTransaction transaction() {
        return transaction;
    }

    ReliableProgress reliableProgress() {
        return reliableProgress;
    }

    boolean progressIsReliable() {
        return progressIsReliable;
    }

    boolean callerOwesAnswer() {
        return transaction.request().body().sdp().isEmpty() && !reliableProgress.isSdpAcknowledged();
    }

    /** Repeats the 2xx that has just been sent. */
    void awaitAck(Runnable onNoAck) {
        successRepeater.start();
        ackTimer = stack.clock().schedule(stack.settings().timers().timeout(), onNoAck);
    }

    void stopWaitingForAck() {
        successRepeater.stop();
        ackTimer.cancel();
    }

    void close() {
        reliableProgress.onFinalResponse();
        stopWaitingForAck();
    }
}
