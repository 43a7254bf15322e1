package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Marks the recall of a call completion service (Q.763 3.63). */
public record Ccss(int bits) implements Parameter {

    private static final BitField<Boolean> CCSS_CALL = BitField.flag("ccss call", 0);

    public static Ccss of(boolean ccssCall) {
        return new Ccss(CCSS_CALL.write(0, ccssCall));
    }

    public boolean ccssCall() {
        return CCSS_CALL.read(bits);
    }

    static Ccss decode(Octets content) {
        return new Ccss(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("Ccss", bits, CCSS_CALL);
    }
}
