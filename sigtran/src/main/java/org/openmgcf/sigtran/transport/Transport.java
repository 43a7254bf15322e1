package org.openmgcf.sigtran.transport;

/** The protocol under M3UA. */
public enum Transport {
    SCTP,

    /** Not in RFC 4666, but common where a host has no SCTP. */
    TCP;

    /** Whether this host can use it. */
    public boolean isAvailable() {
        return this == TCP || SctpSupport.problem().isEmpty();
    }
}
