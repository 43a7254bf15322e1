package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** Whose number a generic number is (Q.763 3.26). */
public enum NumberQualifier implements CodePoint {
    ADDITIONAL_CALLED(1),
    ADDITIONAL_CONNECTED(5),
    ADDITIONAL_CALLING(6),
    ADDITIONAL_ORIGINAL_CALLED(7),
    ADDITIONAL_REDIRECTING(8),
    ADDITIONAL_REDIRECTION(9),
    OTHER(UNNAMED);

    private final int code;

    NumberQualifier(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
