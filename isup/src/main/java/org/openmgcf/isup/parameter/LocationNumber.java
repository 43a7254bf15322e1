package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The area that a call comes from (Q.763 3.30). */
public record LocationNumber(Address address) implements ScreenedNumber {
    /** An E.164 number. */
    public static LocationNumber of(
            NatureOfAddress nature, String signals, Presentation presentation, Screening screening) {
        return new LocationNumber(Address.e164(nature, signals)
                .with(Address.PRESENTATION, presentation)
                .with(Address.SCREENING, screening));
    }

    /** The INN indicator: routing to an internal network number is not allowed. */
    public boolean internalRoutingBarred() {
        return address.read(Address.INN_OR_INCOMPLETE);
    }

    public LocationNumber withInternalRoutingBarred(boolean value) {
        return new LocationNumber(address.with(Address.INN_OR_INCOMPLETE, value));
    }

    static LocationNumber decode(Octets content) {
        return new LocationNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "LocationNumber[" + address + " " + presentation() + " " + screening() + "]";
    }
}
