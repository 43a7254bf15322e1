package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** The user information layer 1 protocol of a bearer (Q.931 4.5.5). */
public enum Layer1Protocol implements CodePoint {
    V110(1),
    G711_MU_LAW(2),
    G711_A_LAW(3),
    G721(4),
    H221(5),
    H223(6),
    NON_ITU_RATE_ADAPTION(7),
    V120(8),
    X31(9),
    OTHER(UNNAMED);

    private final int code;

    Layer1Protocol(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
