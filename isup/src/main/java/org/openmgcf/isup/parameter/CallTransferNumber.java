package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number of the new party after a transfer (Q.763 3.64). */
public record CallTransferNumber(Address address) implements ScreenedNumber {
    /** An E.164 number. */
    public static CallTransferNumber of(
            NatureOfAddress nature, String signals, Presentation presentation, Screening screening) {
        return new CallTransferNumber(Address.e164(nature, signals)
                .with(Address.PRESENTATION, presentation)
                .with(Address.SCREENING, screening));
    }

    static CallTransferNumber decode(Octets content) {
        return new CallTransferNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "CallTransferNumber[" + address + " " + presentation() + " " + screening() + "]";
    }
}
