package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Whether the caller may see the number diverted to (Q.763 3.47). */
public record RedirectionNumberRestriction(int bits) implements Parameter {

    private static final BitField<Presentation> PRESENTATION =
            BitField.inOrder("presentation", 0, 2, Presentation.class);

    public static RedirectionNumberRestriction of(Presentation presentation) {
        return new RedirectionNumberRestriction(PRESENTATION.write(0, presentation));
    }

    public Presentation presentation() {
        return PRESENTATION.read(bits);
    }

    static RedirectionNumberRestriction decode(Octets content) {
        return new RedirectionNumberRestriction(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("RedirectionNumberRestriction", bits, PRESENTATION);
    }
}
