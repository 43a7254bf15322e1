package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** What an IRS supplies to identify a malicious call (Q.763 3.32). */
public record McidResponseIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final McidResponseIndicators NONE = new McidResponseIndicators(0);

    private static final BitField<Boolean> INCLUDED = BitField.flag("included", 0);
    private static final BitField<Boolean> HOLD_PROVIDED = BitField.flag("hold provided", 1);

    public boolean included() {
        return INCLUDED.read(bits);
    }

    public McidResponseIndicators withIncluded(boolean value) {
        return new McidResponseIndicators(INCLUDED.write(bits, value));
    }

    public boolean holdProvided() {
        return HOLD_PROVIDED.read(bits);
    }

    public McidResponseIndicators withHoldProvided(boolean value) {
        return new McidResponseIndicators(HOLD_PROVIDED.write(bits, value));
    }

    static McidResponseIndicators decode(Octets content) {
        return new McidResponseIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("McidResponseIndicators", bits, INCLUDED, HOLD_PROVIDED);
    }
}
