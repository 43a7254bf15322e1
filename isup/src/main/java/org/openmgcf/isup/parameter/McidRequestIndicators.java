package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** What an IDR asks for to identify a malicious call (Q.763 3.31). */
public record McidRequestIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final McidRequestIndicators NONE = new McidRequestIndicators(0);

    private static final BitField<Boolean> REQUESTED = BitField.flag("requested", 0);
    private static final BitField<Boolean> HOLDING = BitField.flag("holding", 1);

    public boolean requested() {
        return REQUESTED.read(bits);
    }

    public McidRequestIndicators withRequested(boolean value) {
        return new McidRequestIndicators(REQUESTED.write(bits, value));
    }

    public boolean holding() {
        return HOLDING.read(bits);
    }

    public McidRequestIndicators withHolding(boolean value) {
        return new McidRequestIndicators(HOLDING.write(bits, value));
    }

    static McidRequestIndicators decode(Octets content) {
        return new McidRequestIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("McidRequestIndicators", bits, REQUESTED, HOLDING);
    }
}
