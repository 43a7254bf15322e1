package org.openmgcf.sigtran.m3ua.codec;

import java.util.Arrays;
import java.util.Optional;

/** What a NTFY says (RFC 4666 3.8.2). */
public enum NotifyStatus {
    AS_INACTIVE(1, 2),
    AS_ACTIVE(1, 3),
    AS_PENDING(1, 4),
    INSUFFICIENT_ASP_RESOURCES(2, 1),
    ALTERNATE_ASP_ACTIVE(2, 2),
    ASP_FAILURE(2, 3);

    private final int code;

    NotifyStatus(int type, int information) {
        code = type << 16 | information;
    }

    public int code() {
        return code;
    }

    /** Empty for a status that the RFC reserves. */
    public static Optional<NotifyStatus> of(M3uaMessage notify) {
        long code = notify.parameters().number(Tag.STATUS).orElseThrow();
        return Arrays.stream(values()).filter(status -> status.code == code).findFirst();
    }
}
