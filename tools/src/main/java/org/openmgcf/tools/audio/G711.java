package org.openmgcf.tools.audio;

import java.util.Optional;
import java.util.stream.Stream;
import org.openmgcf.media.Codec;

/** The two companding laws, between 16-bit samples and their octets. */
public enum G711 {
    A_LAW(Codec.PCMA),
    MU_LAW(Codec.PCMU);

    static final int SAMPLES_PER_SECOND = 8000;

    private static final int SIGN = 0x80;
    private static final int EVEN_BITS = 0x55;
    private static final int MU_BIAS = 0x84;

    private final Codec codec;

    G711(Codec codec) {
        this.codec = codec;
    }

    /** Empty for any other codec. */
    public static Optional<G711> of(Codec codec) {
        return Stream.of(values()).filter(law -> law.codec == codec).findFirst();
    }

    static Optional<G711> ofPayloadType(int payloadType) {
        return Stream.of(values())
                .filter(law -> law.payloadType() == payloadType)
                .findFirst();
    }

    int payloadType() {
        return codec.staticPayloadType().orElseThrow();
    }

    byte encode(int sample) {
        int sign = sample < 0 ? 0 : SIGN;
        int magnitude = sample < 0 ? ~sample : sample;
        if (this == A_LAW) {
            int segment = segmentOf(magnitude);
            int step = (magnitude >> (Math.max(segment, 1) + 3)) & 0x0F;
            return (byte) ((sign | (segment << 4) | step) ^ EVEN_BITS);
        }
        int biased = Math.min(magnitude + MU_BIAS, Short.MAX_VALUE);
        int segment = segmentOf(biased);
        int step = (biased >> (segment + 3)) & 0x0F;
        return (byte) (sign | (~((segment << 4) | step) & 0x7F));
    }

    int decode(int octet) {
        int code = this == A_LAW ? octet ^ EVEN_BITS : ~octet;
        int segment = (code >> 4) & 0x07;
        int step = code & 0x0F;
        int magnitude;
        if (this == MU_LAW) {
            magnitude = (((step << 3) + MU_BIAS) << segment) - MU_BIAS;
        } else {
            magnitude = segment == 0 ? (step << 4) + 8 : ((step << 4) + 0x108) << (segment - 1);
        }
        return (octet & SIGN) == 0 ? -magnitude : magnitude;
    }

    /** Each segment after the first reaches twice as high as the one before. */
    private static int segmentOf(int magnitude) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(magnitude >> 8);
    }
}
