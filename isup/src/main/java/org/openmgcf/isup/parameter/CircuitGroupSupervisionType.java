package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Why a group of circuits is blocked or unblocked (Q.763 3.13). */
public record CircuitGroupSupervisionType(int bits) implements Parameter {

    private static final BitField<Reason> REASON = BitField.inOrder("reason", 0, 2, Reason.class);

    /** Bits BA. */
    public enum Reason {
        MAINTENANCE,
        HARDWARE_FAILURE,
        NATIONAL_USE,
        SPARE
    }

    public static CircuitGroupSupervisionType of(Reason reason) {
        return new CircuitGroupSupervisionType(REASON.write(0, reason));
    }

    public Reason reason() {
        return REASON.read(bits);
    }

    static CircuitGroupSupervisionType decode(Octets content) {
        return new CircuitGroupSupervisionType(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("CircuitGroupSupervisionType", bits, REASON);
    }
}
