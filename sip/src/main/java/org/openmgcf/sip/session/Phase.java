package org.openmgcf.sip.session;

/** How far a session has come, as the application sees it. */
public enum Phase {
    /** The INVITE has had no final response. */
    EARLY,
    /** We have sent 2xx, and wait for the ACK. */
    ANSWERED,
    CONFIRMED,
    /** Either side has ended it, although messages may still be on their way. */
    ENDED
}
