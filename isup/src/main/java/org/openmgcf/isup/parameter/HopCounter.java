package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** How many more exchanges the call may pass, at most 31 (Q.763 3.80). */
public record HopCounter(int bits) implements Parameter {

    private static final BitField<Integer> HOPS = BitField.number("hops", 0, 5);

    public static HopCounter of(int hops) {
        return new HopCounter(HOPS.write(0, hops));
    }

    public int hops() {
        return HOPS.read(bits);
    }

    static HopCounter decode(Octets content) {
        return new HopCounter(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("HopCounter", bits, HOPS);
    }
}
