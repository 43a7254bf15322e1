package org.openmgcf.tools.mediagateway;

/** Which way a termination passes audio, seen from outside the gateway. */
enum Mode {
    INACTIVE,
    SEND_ONLY,
    RECEIVE_ONLY,
    SEND_RECEIVE,
    /** What comes in goes straight out again. */
    LOOPBACK;

    boolean sends() {
        return this == SEND_ONLY || this == SEND_RECEIVE;
    }

    boolean receives() {
        return this == RECEIVE_ONLY || this == SEND_RECEIVE;
    }
}
