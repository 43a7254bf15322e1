package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number that first diverted the call (Q.763 3.39). */
public record OriginalCalledNumber(Address address) implements PresentedNumber {
    /** An E.164 number. */
    public static OriginalCalledNumber of(NatureOfAddress nature, String signals, Presentation presentation) {
        return new OriginalCalledNumber(Address.e164(nature, signals).with(Address.PRESENTATION, presentation));
    }

    static OriginalCalledNumber decode(Octets content) {
        return new OriginalCalledNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "OriginalCalledNumber[" + address + " " + presentation() + "]";
    }
}
