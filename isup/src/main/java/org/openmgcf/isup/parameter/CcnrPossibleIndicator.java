package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Whether call completion on no reply can be asked for (Q.763 3.83). */
public record CcnrPossibleIndicator(int bits) implements Parameter {

    private static final BitField<Boolean> POSSIBLE = BitField.flag("possible", 0);

    public static CcnrPossibleIndicator of(boolean possible) {
        return new CcnrPossibleIndicator(POSSIBLE.write(0, possible));
    }

    public boolean possible() {
        return POSSIBLE.read(bits);
    }

    static CcnrPossibleIndicator decode(Octets content) {
        return new CcnrPossibleIndicator(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("CcnrPossibleIndicator", bits, POSSIBLE);
    }
}
