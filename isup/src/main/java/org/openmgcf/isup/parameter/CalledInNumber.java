package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number dialled before an intelligent network service translated it (Q.763 3.73). */
public record CalledInNumber(Address address) implements PresentedNumber {
    /** An E.164 number. */
    public static CalledInNumber of(NatureOfAddress nature, String signals, Presentation presentation) {
        return new CalledInNumber(Address.e164(nature, signals).with(Address.PRESENTATION, presentation));
    }

    static CalledInNumber decode(Octets content) {
        return new CalledInNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "CalledInNumber[" + address + " " + presentation() + "]";
    }
}
