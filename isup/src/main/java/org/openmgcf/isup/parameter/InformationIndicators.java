package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** What an INF supplies (Q.763 3.28). */
public record InformationIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final InformationIndicators NONE = new InformationIndicators(0);

    private static final int OCTETS = 2;
    private static final BitField<CallingAddress> CALLING_ADDRESS =
            BitField.inOrder("calling address", 0, 2, CallingAddress.class);
    private static final BitField<Boolean> HOLD_PROVIDED = BitField.flag("hold provided", 2);
    private static final BitField<Boolean> CALLING_CATEGORY = BitField.flag("calling category", 5);
    private static final BitField<Boolean> CHARGE_INFORMATION = BitField.flag("charge information", 6);
    private static final BitField<Boolean> UNSOLICITED = BitField.flag("unsolicited", 7);

    /** Bits BA. */
    public enum CallingAddress {
        NOT_INCLUDED,
        NOT_AVAILABLE,
        SPARE,
        INCLUDED
    }

    public CallingAddress callingAddress() {
        return CALLING_ADDRESS.read(bits);
    }

    public InformationIndicators withCallingAddress(CallingAddress value) {
        return new InformationIndicators(CALLING_ADDRESS.write(bits, value));
    }

    public boolean holdProvided() {
        return HOLD_PROVIDED.read(bits);
    }

    public InformationIndicators withHoldProvided(boolean value) {
        return new InformationIndicators(HOLD_PROVIDED.write(bits, value));
    }

    public boolean callingCategory() {
        return CALLING_CATEGORY.read(bits);
    }

    public InformationIndicators withCallingCategory(boolean value) {
        return new InformationIndicators(CALLING_CATEGORY.write(bits, value));
    }

    public boolean chargeInformation() {
        return CHARGE_INFORMATION.read(bits);
    }

    public InformationIndicators withChargeInformation(boolean value) {
        return new InformationIndicators(CHARGE_INFORMATION.write(bits, value));
    }

    public boolean unsolicited() {
        return UNSOLICITED.read(bits);
    }

    public InformationIndicators withUnsolicited(boolean value) {
        return new InformationIndicators(UNSOLICITED.write(bits, value));
    }

    static InformationIndicators decode(Octets content) {
        return new InformationIndicators(BitReader.whole(content, OCTETS));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, OCTETS);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "InformationIndicators",
                bits,
                CALLING_ADDRESS,
                HOLD_PROVIDED,
                CALLING_CATEGORY,
                CHARGE_INFORMATION,
                UNSOLICITED);
    }
}
