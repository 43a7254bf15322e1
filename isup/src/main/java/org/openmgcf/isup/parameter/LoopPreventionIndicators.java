package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** The question whether a transfer would close a loop, or its answer (Q.763 3.67). */
public record LoopPreventionIndicators(int bits) implements Parameter {
    public static final LoopPreventionIndicators REQUEST = new LoopPreventionIndicators(0x00);
    public static final LoopPreventionIndicators INSUFFICIENT_INFORMATION = new LoopPreventionIndicators(0x01);
    public static final LoopPreventionIndicators NO_LOOP_EXISTS = new LoopPreventionIndicators(0x03);
    public static final LoopPreventionIndicators SIMULTANEOUS_TRANSFER = new LoopPreventionIndicators(0x05);

    private static final BitField<Boolean> RESPONSE = BitField.flag("response", 0);
    private static final BitField<Result> RESULT = BitField.inOrder("result", 1, 2, Result.class);

    /** Bits CB, which mean something only in a response. */
    public enum Result {
        INSUFFICIENT_INFORMATION,
        NO_LOOP_EXISTS,
        SIMULTANEOUS_TRANSFER,
        SPARE
    }

    public boolean response() {
        return RESPONSE.read(bits);
    }

    public LoopPreventionIndicators withResponse(boolean value) {
        return new LoopPreventionIndicators(RESPONSE.write(bits, value));
    }

    public Result result() {
        return RESULT.read(bits);
    }

    public LoopPreventionIndicators withResult(Result value) {
        return new LoopPreventionIndicators(RESULT.write(bits, value));
    }

    static LoopPreventionIndicators decode(Octets content) {
        return new LoopPreventionIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("LoopPreventionIndicators", bits, RESPONSE, RESULT);
    }
}
