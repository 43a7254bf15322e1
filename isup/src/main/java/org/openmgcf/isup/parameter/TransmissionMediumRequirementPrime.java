package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The connection to fall back to (Q.763 3.55). */
public record TransmissionMediumRequirementPrime(int bits) implements Parameter {

    private static final BitField<TransmissionMedium> MEDIUM = BitField.coded("medium", 0, 8, TransmissionMedium.class);

    public static TransmissionMediumRequirementPrime of(TransmissionMedium medium) {
        return new TransmissionMediumRequirementPrime(MEDIUM.write(0, medium));
    }

    public TransmissionMedium medium() {
        return MEDIUM.read(bits);
    }

    static TransmissionMediumRequirementPrime decode(Octets content) {
        return new TransmissionMediumRequirementPrime(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("TransmissionMediumRequirementPrime", bits, MEDIUM);
    }
}
