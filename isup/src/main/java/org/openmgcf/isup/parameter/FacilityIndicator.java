package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The facility that a FAR, FAA or FRJ is about (Q.763 3.22). */
public record FacilityIndicator(int bits) implements Parameter {
    public static final FacilityIndicator USER_TO_USER_SERVICE = new FacilityIndicator(2);

    private static final BitField<Integer> FACILITY = BitField.number("facility", 0, 8);

    public int facility() {
        return FACILITY.read(bits);
    }

    static FacilityIndicator decode(Octets content) {
        return new FacilityIndicator(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("FacilityIndicator", bits, FACILITY);
    }
}
