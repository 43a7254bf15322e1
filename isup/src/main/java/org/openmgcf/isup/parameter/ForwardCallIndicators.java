package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The signalling capabilities of the calling side (Q.763 3.23). */
public record ForwardCallIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final ForwardCallIndicators NONE = new ForwardCallIndicators(0);

    private static final int OCTETS = 2;
    private static final BitField<Boolean> INTERNATIONAL = BitField.flag("international", 0);
    private static final BitField<EndToEndMethod> END_TO_END_METHOD =
            BitField.inOrder("end to end method", 1, 2, EndToEndMethod.class);
    private static final BitField<Boolean> INTERWORKING = BitField.flag("interworking", 3);
    private static final BitField<Boolean> END_TO_END_INFORMATION = BitField.flag("end to end information", 4);
    private static final BitField<Boolean> ISUP_ALL_THE_WAY = BitField.flag("isup all the way", 5);
    private static final BitField<IsupPreference> ISUP_PREFERENCE =
            BitField.inOrder("isup preference", 6, 2, IsupPreference.class);
    private static final BitField<Boolean> ISDN_ACCESS = BitField.flag("isdn access", 8);
    private static final BitField<SccpMethod> SCCP_METHOD = BitField.inOrder("sccp method", 9, 2, SccpMethod.class);

    /** Bits HG: whether the rest of the way should use ISUP. */
    public enum IsupPreference {
        PREFERRED,
        NOT_REQUIRED,
        REQUIRED,
        SPARE
    }

    public boolean international() {
        return INTERNATIONAL.read(bits);
    }

    public ForwardCallIndicators withInternational(boolean value) {
        return new ForwardCallIndicators(INTERNATIONAL.write(bits, value));
    }

    public EndToEndMethod endToEndMethod() {
        return END_TO_END_METHOD.read(bits);
    }

    public ForwardCallIndicators withEndToEndMethod(EndToEndMethod value) {
        return new ForwardCallIndicators(END_TO_END_METHOD.write(bits, value));
    }

    public boolean interworking() {
        return INTERWORKING.read(bits);
    }

    public ForwardCallIndicators withInterworking(boolean value) {
        return new ForwardCallIndicators(INTERWORKING.write(bits, value));
    }

    public boolean endToEndInformation() {
        return END_TO_END_INFORMATION.read(bits);
    }

    public ForwardCallIndicators withEndToEndInformation(boolean value) {
        return new ForwardCallIndicators(END_TO_END_INFORMATION.write(bits, value));
    }

    public boolean isupAllTheWay() {
        return ISUP_ALL_THE_WAY.read(bits);
    }

    public ForwardCallIndicators withIsupAllTheWay(boolean value) {
        return new ForwardCallIndicators(ISUP_ALL_THE_WAY.write(bits, value));
    }

    public IsupPreference isupPreference() {
        return ISUP_PREFERENCE.read(bits);
    }

    public ForwardCallIndicators withIsupPreference(IsupPreference value) {
        return new ForwardCallIndicators(ISUP_PREFERENCE.write(bits, value));
    }

    public boolean isdnAccess() {
        return ISDN_ACCESS.read(bits);
    }

    public ForwardCallIndicators withIsdnAccess(boolean value) {
        return new ForwardCallIndicators(ISDN_ACCESS.write(bits, value));
    }

    public SccpMethod sccpMethod() {
        return SCCP_METHOD.read(bits);
    }

    public ForwardCallIndicators withSccpMethod(SccpMethod value) {
        return new ForwardCallIndicators(SCCP_METHOD.write(bits, value));
    }

    static ForwardCallIndicators decode(Octets content) {
        return new ForwardCallIndicators(BitReader.whole(content, OCTETS));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, OCTETS);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "ForwardCallIndicators",
                bits,
                INTERNATIONAL,
                END_TO_END_METHOD,
                INTERWORKING,
                END_TO_END_INFORMATION,
                ISUP_ALL_THE_WAY,
                ISUP_PREFERENCE,
                ISDN_ACCESS,
                SCCP_METHOD);
    }
}
