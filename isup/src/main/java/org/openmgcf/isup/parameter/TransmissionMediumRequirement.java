package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The connection that the call needs (Q.763 3.54). */
public record TransmissionMediumRequirement(int bits) implements Parameter {

    private static final BitField<TransmissionMedium> MEDIUM = BitField.coded("medium", 0, 8, TransmissionMedium.class);

    public static TransmissionMediumRequirement of(TransmissionMedium medium) {
        return new TransmissionMediumRequirement(MEDIUM.write(0, medium));
    }

    public TransmissionMedium medium() {
        return MEDIUM.read(bits);
    }

    static TransmissionMediumRequirement decode(Octets content) {
        return new TransmissionMediumRequirement(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("TransmissionMediumRequirement", bits, MEDIUM);
    }
}
