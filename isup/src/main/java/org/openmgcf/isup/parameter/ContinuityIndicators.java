package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The result of a continuity check (Q.763 3.18). */
public record ContinuityIndicators(int bits) implements Parameter {
    public static final ContinuityIndicators FAILURE = new ContinuityIndicators(0);
    public static final ContinuityIndicators SUCCESS = new ContinuityIndicators(1);

    private static final BitField<Boolean> SUCCESSFUL = BitField.flag("successful", 0);

    public boolean successful() {
        return SUCCESSFUL.read(bits);
    }

    static ContinuityIndicators decode(Octets content) {
        return new ContinuityIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("ContinuityIndicators", bits, SUCCESSFUL);
    }
}
