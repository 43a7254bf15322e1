package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** The kind of connection that a call needs (Q.763 3.54). */
public enum TransmissionMedium implements CodePoint {
    SPEECH(0),
    UNRESTRICTED_64K(2),
    AUDIO_3K1(3),
    PREFERRED_64K(6),
    UNRESTRICTED_2X64K(7),
    UNRESTRICTED_384K(8),
    UNRESTRICTED_1536K(9),
    UNRESTRICTED_1920K(10),
    OTHER(UNNAMED);

    private final int code;

    TransmissionMedium(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
