package org.openmgcf.sigtran.mtp;

/** The network in which a point code has its meaning (Q.704 14.2.2). */
public enum NetworkIndicator {
    INTERNATIONAL(0),
    INTERNATIONAL_SPARE(1),
    NATIONAL(2),
    NATIONAL_SPARE(3);

    private final int code;

    NetworkIndicator(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
