package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** Where a cause or a progress indication arose (Q.850 2.2.3). */
public enum Location implements CodePoint {
    USER(0),
    LOCAL_PRIVATE_NETWORK(1),
    LOCAL_PUBLIC_NETWORK(2),
    TRANSIT_NETWORK(3),
    REMOTE_PUBLIC_NETWORK(4),
    REMOTE_PRIVATE_NETWORK(5),
    INTERNATIONAL_NETWORK(7),
    BEYOND_INTERWORKING_POINT(10),
    OTHER(UNNAMED);

    private final int code;

    Location(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
