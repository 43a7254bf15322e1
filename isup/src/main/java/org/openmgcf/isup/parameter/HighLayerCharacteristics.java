package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** The teleservice that a terminal asks for (Q.931 4.5.17). */
public enum HighLayerCharacteristics implements CodePoint {
    TELEPHONY(0x01),
    FACSIMILE_GROUP_2_3(0x04),
    FACSIMILE_GROUP_4(0x21),
    VIDEOTELEPHONY(0x60),
    OTHER(UNNAMED);

    private final int code;

    HighLayerCharacteristics(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
