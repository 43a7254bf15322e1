package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** How overloaded the exchange that sends a REL is: level 1 or 2 (Q.763 3.4). */
public record AutomaticCongestionLevel(int bits) implements Parameter {

    private static final BitField<Integer> LEVEL = BitField.number("level", 0, 8);

    public static AutomaticCongestionLevel of(int level) {
        return new AutomaticCongestionLevel(LEVEL.write(0, level));
    }

    public int level() {
        return LEVEL.read(bits);
    }

    static AutomaticCongestionLevel decode(Octets content) {
        return new AutomaticCongestionLevel(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("AutomaticCongestionLevel", bits, LEVEL);
    }
}
