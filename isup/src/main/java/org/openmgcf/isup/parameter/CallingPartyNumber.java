package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The caller's number (Q.763 3.10). */
public record CallingPartyNumber(Address address) implements ScreenedNumber {
    /** No digits, and presentation "address not available". */
    public static final CallingPartyNumber NOT_AVAILABLE = new CallingPartyNumber(Address.NOT_AVAILABLE);

    /** An E.164 number. */
    public static CallingPartyNumber of(
            NatureOfAddress nature, String signals, Presentation presentation, Screening screening) {
        return new CallingPartyNumber(Address.e164(nature, signals)
                .with(Address.PRESENTATION, presentation)
                .with(Address.SCREENING, screening));
    }

    /** The number incomplete indicator. */
    public boolean incomplete() {
        return address.read(Address.INN_OR_INCOMPLETE);
    }

    public CallingPartyNumber withIncomplete(boolean value) {
        return new CallingPartyNumber(address.with(Address.INN_OR_INCOMPLETE, value));
    }

    static CallingPartyNumber decode(Octets content) {
        return new CallingPartyNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "CallingPartyNumber[" + address + " " + presentation() + " " + screening() + "]";
    }
}
