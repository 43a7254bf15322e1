package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Further news from the called side (Q.763 3.37). */
public record OptionalBackwardCallIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final OptionalBackwardCallIndicators NONE = new OptionalBackwardCallIndicators(0);

    private static final BitField<Boolean> IN_BAND_INFORMATION = BitField.flag("in band information", 0);
    private static final BitField<Boolean> DIVERSION_MAY_OCCUR = BitField.flag("diversion may occur", 1);
    private static final BitField<Boolean> SEGMENTED = BitField.flag("segmented", 2);
    private static final BitField<Boolean> MLPP_USER = BitField.flag("mlpp user", 3);

    public boolean inBandInformation() {
        return IN_BAND_INFORMATION.read(bits);
    }

    public OptionalBackwardCallIndicators withInBandInformation(boolean value) {
        return new OptionalBackwardCallIndicators(IN_BAND_INFORMATION.write(bits, value));
    }

    public boolean diversionMayOccur() {
        return DIVERSION_MAY_OCCUR.read(bits);
    }

    public OptionalBackwardCallIndicators withDiversionMayOccur(boolean value) {
        return new OptionalBackwardCallIndicators(DIVERSION_MAY_OCCUR.write(bits, value));
    }

    public boolean segmented() {
        return SEGMENTED.read(bits);
    }

    public OptionalBackwardCallIndicators withSegmented(boolean value) {
        return new OptionalBackwardCallIndicators(SEGMENTED.write(bits, value));
    }

    public boolean mlppUser() {
        return MLPP_USER.read(bits);
    }

    public OptionalBackwardCallIndicators withMlppUser(boolean value) {
        return new OptionalBackwardCallIndicators(MLPP_USER.write(bits, value));
    }

    static OptionalBackwardCallIndicators decode(Octets content) {
        return new OptionalBackwardCallIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "OptionalBackwardCallIndicators", bits, IN_BAND_INFORMATION, DIVERSION_MAY_OCCUR, SEGMENTED, MLPP_USER);
    }
}
