package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** The information transfer capability of a bearer (Q.931 4.5.5). */
public enum TransferCapability implements CodePoint {
    SPEECH(0x00),
    UNRESTRICTED_DIGITAL(0x08),
    RESTRICTED_DIGITAL(0x09),
    AUDIO_3K1(0x10),
    UNRESTRICTED_DIGITAL_WITH_TONES(0x11),
    VIDEO(0x18),
    OTHER(UNNAMED);

    private final int code;

    TransferCapability(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
