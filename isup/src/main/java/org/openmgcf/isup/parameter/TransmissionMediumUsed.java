package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The connection that a call fell back to (Q.763 3.56). */
public record TransmissionMediumUsed(int bits) implements Parameter {

    private static final BitField<TransmissionMedium> MEDIUM = BitField.coded("medium", 0, 8, TransmissionMedium.class);

    public static TransmissionMediumUsed of(TransmissionMedium medium) {
        return new TransmissionMediumUsed(MEDIUM.write(0, medium));
    }

    public TransmissionMedium medium() {
        return MEDIUM.read(bits);
    }

    static TransmissionMediumUsed decode(Octets content) {
        return new TransmissionMediumUsed(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("TransmissionMediumUsed", bits, MEDIUM);
    }
}
