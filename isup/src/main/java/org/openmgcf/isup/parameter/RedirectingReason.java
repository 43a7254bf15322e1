package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** Why a call was diverted (Q.763 3.6, 3.45). */
public enum RedirectingReason implements CodePoint {
    UNKNOWN(0),
    USER_BUSY(1),
    NO_REPLY(2),
    UNCONDITIONAL(3),
    DEFLECTION_DURING_ALERTING(4),
    DEFLECTION_IMMEDIATE(5),
    MOBILE_NOT_REACHABLE(6),
    OTHER(UNNAMED);

    private final int code;

    RedirectingReason(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
