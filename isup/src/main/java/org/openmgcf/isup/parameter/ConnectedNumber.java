package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number of the party who answered (Q.763 3.16). */
public record ConnectedNumber(Address address) implements ScreenedNumber {
    /** No digits, and presentation "address not available". */
    public static final ConnectedNumber NOT_AVAILABLE = new ConnectedNumber(Address.NOT_AVAILABLE);

    /** An E.164 number. */
    public static ConnectedNumber of(
            NatureOfAddress nature, String signals, Presentation presentation, Screening screening) {
        return new ConnectedNumber(Address.e164(nature, signals)
                .with(Address.PRESENTATION, presentation)
                .with(Address.SCREENING, screening));
    }

    static ConnectedNumber decode(Octets content) {
        return new ConnectedNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "ConnectedNumber[" + address + " " + presentation() + " " + screening() + "]";
    }
}
