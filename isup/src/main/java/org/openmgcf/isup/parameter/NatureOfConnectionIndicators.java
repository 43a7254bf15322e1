package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** What the connection so far consists of (Q.763 3.35). */
public record NatureOfConnectionIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final NatureOfConnectionIndicators NONE = new NatureOfConnectionIndicators(0);

    private static final BitField<Integer> SATELLITES = BitField.number("satellites", 0, 2);
    private static final BitField<ContinuityCheck> CONTINUITY_CHECK =
            BitField.inOrder("continuity check", 2, 2, ContinuityCheck.class);
    private static final BitField<Boolean> ECHO_CONTROL_DEVICE = BitField.flag("echo control device", 4);

    /** Bits DC. */
    public enum ContinuityCheck {
        NOT_REQUIRED,
        REQUIRED_ON_THIS_CIRCUIT,
        PERFORMED_ON_PREVIOUS_CIRCUIT,
        SPARE
    }

    public int satellites() {
        return SATELLITES.read(bits);
    }

    public NatureOfConnectionIndicators withSatellites(int value) {
        return new NatureOfConnectionIndicators(SATELLITES.write(bits, value));
    }

    public ContinuityCheck continuityCheck() {
        return CONTINUITY_CHECK.read(bits);
    }

    public NatureOfConnectionIndicators withContinuityCheck(ContinuityCheck value) {
        return new NatureOfConnectionIndicators(CONTINUITY_CHECK.write(bits, value));
    }

    public boolean echoControlDevice() {
        return ECHO_CONTROL_DEVICE.read(bits);
    }

    public NatureOfConnectionIndicators withEchoControlDevice(boolean value) {
        return new NatureOfConnectionIndicators(ECHO_CONTROL_DEVICE.write(bits, value));
    }

    /** Whether a COT will follow the IAM. */
    public boolean announcesContinuityCheck() {
        return continuityCheck() == ContinuityCheck.REQUIRED_ON_THIS_CIRCUIT
                || continuityCheck() == ContinuityCheck.PERFORMED_ON_PREVIOUS_CIRCUIT;
    }

    static NatureOfConnectionIndicators decode(Octets content) {
        return new NatureOfConnectionIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "NatureOfConnectionIndicators", bits, SATELLITES, CONTINUITY_CHECK, ECHO_CONTROL_DEVICE);
    }
}
