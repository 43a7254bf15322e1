package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Pairs a loop prevention response with its request (Q.763 3.65). */
public record CallTransferReference(int bits) implements Parameter {

    private static final BitField<Integer> IDENTITY = BitField.number("identity", 0, 8);

    public static CallTransferReference of(int identity) {
        return new CallTransferReference(IDENTITY.write(0, identity));
    }

    public int identity() {
        return IDENTITY.read(bits);
    }

    static CallTransferReference decode(Octets content) {
        return new CallTransferReference(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("CallTransferReference", bits, IDENTITY);
    }
}
