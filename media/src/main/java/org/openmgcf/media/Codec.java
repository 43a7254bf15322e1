package org.openmgcf.media;

import java.util.OptionalInt;

/** A media encoding, under its SDP name. */
public enum Codec {
    PCMA(8),
    PCMU(0),
    G722(9),
    CLEARMODE(-1),
    T38(-1);

    private final int staticPayloadType;

    Codec(int staticPayloadType) {
        this.staticPayloadType = staticPayloadType;
    }

    /** RFC 3551 table 4. */
    public OptionalInt staticPayloadType() {
        return staticPayloadType < 0 ? OptionalInt.empty() : OptionalInt.of(staticPayloadType);
    }
}
