package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** What an INR asks for (Q.763 3.29). */
public record InformationRequestIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final InformationRequestIndicators NONE = new InformationRequestIndicators(0);

    private static final int OCTETS = 2;
    private static final BitField<Boolean> CALLING_ADDRESS = BitField.flag("calling address", 0);
    private static final BitField<Boolean> HOLDING = BitField.flag("holding", 1);
    private static final BitField<Boolean> CALLING_CATEGORY = BitField.flag("calling category", 3);
    private static final BitField<Boolean> CHARGE_INFORMATION = BitField.flag("charge information", 4);
    private static final BitField<Boolean> MALICIOUS_CALL_IDENTIFICATION =
            BitField.flag("malicious call identification", 7);

    public boolean callingAddress() {
        return CALLING_ADDRESS.read(bits);
    }

    public InformationRequestIndicators withCallingAddress(boolean value) {
        return new InformationRequestIndicators(CALLING_ADDRESS.write(bits, value));
    }

    public boolean holding() {
        return HOLDING.read(bits);
    }

    public InformationRequestIndicators withHolding(boolean value) {
        return new InformationRequestIndicators(HOLDING.write(bits, value));
    }

    public boolean callingCategory() {
        return CALLING_CATEGORY.read(bits);
    }

    public InformationRequestIndicators withCallingCategory(boolean value) {
        return new InformationRequestIndicators(CALLING_CATEGORY.write(bits, value));
    }

    public boolean chargeInformation() {
        return CHARGE_INFORMATION.read(bits);
    }

    public InformationRequestIndicators withChargeInformation(boolean value) {
        return new InformationRequestIndicators(CHARGE_INFORMATION.write(bits, value));
    }

    public boolean maliciousCallIdentification() {
        return MALICIOUS_CALL_IDENTIFICATION.read(bits);
    }

    public InformationRequestIndicators withMaliciousCallIdentification(boolean value) {
        return new InformationRequestIndicators(MALICIOUS_CALL_IDENTIFICATION.write(bits, value));
    }

    static InformationRequestIndicators decode(Octets content) {
        return new InformationRequestIndicators(BitReader.whole(content, OCTETS));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, OCTETS);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "InformationRequestIndicators",
                bits,
                CALLING_ADDRESS,
                HOLDING,
                CALLING_CATEGORY,
                CHARGE_INFORMATION,
                MALICIOUS_CALL_IDENTIFICATION);
    }
}
