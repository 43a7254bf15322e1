package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** What a progress indicator reports (Q.931 4.5.23). */
public enum ProgressDescription implements CodePoint {
    NOT_END_TO_END_ISDN(1),
    DESTINATION_NOT_ISDN(2),
    ORIGIN_NOT_ISDN(3),
    RETURNED_TO_ISDN(4),
    SERVICE_CHANGED(5),
    IN_BAND_INFORMATION(8),
    OTHER(UNNAMED);

    private final int code;

    ProgressDescription(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
