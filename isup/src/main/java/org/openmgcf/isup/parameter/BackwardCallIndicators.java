package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The called party's state, and the signalling capabilities of the called side (Q.763 3.5). */
public record BackwardCallIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final BackwardCallIndicators NONE = new BackwardCallIndicators(0);

    private static final int OCTETS = 2;
    private static final BitField<Charge> CHARGE = BitField.inOrder("charge", 0, 2, Charge.class);
    private static final BitField<CalledStatus> CALLED_STATUS =
            BitField.inOrder("called status", 2, 2, CalledStatus.class);
    private static final BitField<CalledCategory> CALLED_CATEGORY =
            BitField.inOrder("called category", 4, 2, CalledCategory.class);
    private static final BitField<EndToEndMethod> END_TO_END_METHOD =
            BitField.inOrder("end to end method", 6, 2, EndToEndMethod.class);
    private static final BitField<Boolean> INTERWORKING = BitField.flag("interworking", 8);
    private static final BitField<Boolean> END_TO_END_INFORMATION = BitField.flag("end to end information", 9);
    private static final BitField<Boolean> ISUP_ALL_THE_WAY = BitField.flag("isup all the way", 10);
    private static final BitField<Boolean> HOLDING = BitField.flag("holding", 11);
    private static final BitField<Boolean> ISDN_ACCESS = BitField.flag("isdn access", 12);
    private static final BitField<Boolean> ECHO_CONTROL_DEVICE = BitField.flag("echo control device", 13);
    private static final BitField<SccpMethod> SCCP_METHOD = BitField.inOrder("sccp method", 14, 2, SccpMethod.class);

    /** Bits BA. */
    public enum Charge {
        NO_INDICATION,
        NO_CHARGE,
        CHARGE,
        SPARE
    }

    /** Bits DC. */
    public enum CalledStatus {
        NO_INDICATION,
        SUBSCRIBER_FREE,
        CONNECT_WHEN_FREE,
        SPARE
    }

    /** Bits FE. */
    public enum CalledCategory {
        NO_INDICATION,
        ORDINARY_SUBSCRIBER,
        PAYPHONE,
        SPARE
    }

    public Charge charge() {
        return CHARGE.read(bits);
    }

    public BackwardCallIndicators withCharge(Charge value) {
        return new BackwardCallIndicators(CHARGE.write(bits, value));
    }

    public CalledStatus calledStatus() {
        return CALLED_STATUS.read(bits);
    }

    public BackwardCallIndicators withCalledStatus(CalledStatus value) {
        return new BackwardCallIndicators(CALLED_STATUS.write(bits, value));
    }

    public CalledCategory calledCategory() {
        return CALLED_CATEGORY.read(bits);
    }

    public BackwardCallIndicators withCalledCategory(CalledCategory value) {
        return new BackwardCallIndicators(CALLED_CATEGORY.write(bits, value));
    }

    public EndToEndMethod endToEndMethod() {
        return END_TO_END_METHOD.read(bits);
    }

    public BackwardCallIndicators withEndToEndMethod(EndToEndMethod value) {
        return new BackwardCallIndicators(END_TO_END_METHOD.write(bits, value));
    }

    public boolean interworking() {
        return INTERWORKING.read(bits);
    }

    public BackwardCallIndicators withInterworking(boolean value) {
        return new BackwardCallIndicators(INTERWORKING.write(bits, value));
    }

    public boolean endToEndInformation() {
        return END_TO_END_INFORMATION.read(bits);
    }

    public BackwardCallIndicators withEndToEndInformation(boolean value) {
        return new BackwardCallIndicators(END_TO_END_INFORMATION.write(bits, value));
    }

    public boolean isupAllTheWay() {
        return ISUP_ALL_THE_WAY.read(bits);
    }

    public BackwardCallIndicators withIsupAllTheWay(boolean value) {
        return new BackwardCallIndicators(ISUP_ALL_THE_WAY.write(bits, value));
    }

    public boolean holding() {
        return HOLDING.read(bits);
    }

    public BackwardCallIndicators withHolding(boolean value) {
        return new BackwardCallIndicators(HOLDING.write(bits, value));
    }

    public boolean isdnAccess() {
        return ISDN_ACCESS.read(bits);
    }

    public BackwardCallIndicators withIsdnAccess(boolean value) {
        return new BackwardCallIndicators(ISDN_ACCESS.write(bits, value));
    }

    public boolean echoControlDevice() {
        return ECHO_CONTROL_DEVICE.read(bits);
    }

    public BackwardCallIndicators withEchoControlDevice(boolean value) {
        return new BackwardCallIndicators(ECHO_CONTROL_DEVICE.write(bits, value));
    }

    public SccpMethod sccpMethod() {
        return SCCP_METHOD.read(bits);
    }

    public BackwardCallIndicators withSccpMethod(SccpMethod value) {
        return new BackwardCallIndicators(SCCP_METHOD.write(bits, value));
    }

    static BackwardCallIndicators decode(Octets content) {
        return new BackwardCallIndicators(BitReader.whole(content, OCTETS));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, OCTETS);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "BackwardCallIndicators",
                bits,
                CHARGE,
                CALLED_STATUS,
                CALLED_CATEGORY,
                END_TO_END_METHOD,
                INTERWORKING,
                END_TO_END_INFORMATION,
                ISUP_ALL_THE_WAY,
                HOLDING,
                ISDN_ACCESS,
                ECHO_CONTROL_DEVICE,
                SCCP_METHOD);
    }
}
