package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** The numbering plan indicator (Q.763 3.9). */
public enum NumberingPlan implements CodePoint {
    E164(1),
    DATA(3),
    TELEX(4),
    PRIVATE(5),
    OTHER(UNNAMED);

    private final int code;

    NumberingPlan(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
