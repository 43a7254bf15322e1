package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number that last diverted the call (Q.763 3.44). */
public record RedirectingNumber(Address address) implements PresentedNumber {
    /** An E.164 number. */
    public static RedirectingNumber of(NatureOfAddress nature, String signals, Presentation presentation) {
        return new RedirectingNumber(Address.e164(nature, signals).with(Address.PRESENTATION, presentation));
    }

    static RedirectingNumber decode(Octets content) {
        return new RedirectingNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "RedirectingNumber[" + address + " " + presentation() + "]";
    }
}
