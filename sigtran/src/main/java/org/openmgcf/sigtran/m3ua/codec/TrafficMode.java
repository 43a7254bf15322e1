package org.openmgcf.sigtran.m3ua.codec;

import java.util.Arrays;
import java.util.Optional;

/** How the ASPs of one application server divide its traffic (RFC 4666 3.7.1). Broadcast makes no sense for calls. */
public enum TrafficMode {
    /** The ASP that became active last takes it all. */
    OVERRIDE(1),
    LOAD_SHARE(2);

    private final int code;

    TrafficMode(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Optional<TrafficMode> of(long code) {
        return Arrays.stream(values()).filter(mode -> mode.code == code).findFirst();
    }
}
