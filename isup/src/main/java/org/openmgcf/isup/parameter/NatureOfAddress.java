package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** What the digits of a number begin with (Q.763 3.9). */
public enum NatureOfAddress implements CodePoint {
    SUBSCRIBER(1),
    UNKNOWN(2),
    NATIONAL(3),
    INTERNATIONAL(4),
    NETWORK_SPECIFIC(5),
    OTHER(UNNAMED);

    private final int code;

    NatureOfAddress(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
