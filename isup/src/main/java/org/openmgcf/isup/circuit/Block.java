package org.openmgcf.isup.circuit;

/** One of the four ways in which a circuit can be blocked. Any of them keeps our outgoing calls off it. */
public enum Block {
    LOCAL_MAINTENANCE,
    LOCAL_HARDWARE,
    REMOTE_MAINTENANCE,
    REMOTE_HARDWARE;

    static Block local(BlockingReason reason) {
        return reason == BlockingReason.MAINTENANCE ? LOCAL_MAINTENANCE : LOCAL_HARDWARE;
    }

    static Block remote(BlockingReason reason) {
        return reason == BlockingReason.MAINTENANCE ? REMOTE_MAINTENANCE : REMOTE_HARDWARE;
    }
}
