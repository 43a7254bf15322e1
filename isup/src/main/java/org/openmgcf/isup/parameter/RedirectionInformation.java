package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** How often and why a call has been diverted (Q.763 3.45). Older exchanges leave out the second octet. */
public record RedirectionInformation(Octets content) implements Parameter {
    private static final BitField<Redirecting> INDICATOR = BitField.inOrder("indicator", 0, 3, Redirecting.class);
    private static final BitField<RedirectingReason> ORIGINAL_REASON =
            BitField.coded("original reason", 4, 4, RedirectingReason.class);
    private static final BitField<Integer> COUNTER = BitField.number("counter", 8, 3);
    private static final BitField<RedirectingReason> REASON = BitField.coded("reason", 12, 4, RedirectingReason.class);

    /** Bits CBA: what happened, and what of it may be shown. */
    public enum Redirecting {
        NO_REDIRECTION,
        REROUTED,
        REROUTED_ALL_RESTRICTED,
        DIVERTED,
        DIVERTED_ALL_RESTRICTED,
        REROUTED_NUMBER_RESTRICTED,
        DIVERTED_NUMBER_RESTRICTED,
        SPARE
    }

    public RedirectionInformation {
        if (content.length() < 1 || content.length() > 2) {
            throw new IllegalArgumentException(content.length() + " octets where 1 or 2 belong");
        }
    }

    public static RedirectionInformation of(
            Redirecting indicator, RedirectingReason originalReason, int counter, RedirectingReason reason) {
        int bits = INDICATOR.write(0, indicator)
                | ORIGINAL_REASON.write(0, originalReason)
                | COUNTER.write(0, counter)
                | REASON.write(0, reason);
        return new RedirectionInformation(BitWriter.whole(bits, 2));
    }

    public Redirecting indicator() {
        return INDICATOR.read(bits());
    }

    public RedirectingReason originalReason() {
        return ORIGINAL_REASON.read(bits());
    }

    /** Without the second octet, the call has been diverted once. */
    public int counter() {
        return content.length() == 1 ? 1 : COUNTER.read(bits());
    }

    public RedirectingReason reason() {
        return content.length() == 1 ? originalReason() : REASON.read(bits());
    }

    private int bits() {
        return BitReader.whole(content, content.length());
    }

    @Override
    public String toString() {
        return BitField.describe("RedirectionInformation", bits(), INDICATOR, ORIGINAL_REASON, COUNTER, REASON);
    }
}
