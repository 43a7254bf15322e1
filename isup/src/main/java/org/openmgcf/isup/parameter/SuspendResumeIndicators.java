package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Who suspends or resumes the call (Q.763 3.52). */
public record SuspendResumeIndicators(int bits) implements Parameter {
    public static final SuspendResumeIndicators SUBSCRIBER = new SuspendResumeIndicators(0);
    public static final SuspendResumeIndicators NETWORK = new SuspendResumeIndicators(1);

    private static final BitField<Boolean> NETWORK_INITIATED = BitField.flag("network initiated", 0);

    public boolean networkInitiated() {
        return NETWORK_INITIATED.read(bits);
    }

    static SuspendResumeIndicators decode(Octets content) {
        return new SuspendResumeIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("SuspendResumeIndicators", bits, NETWORK_INITIATED);
    }
}
