package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number dialled, or as much of it as is known (Q.763 3.9). */
public record CalledPartyNumber(Address address) implements PartyNumber {
    /** An E.164 number. */
    public static CalledPartyNumber of(NatureOfAddress nature, String signals) {
        return new CalledPartyNumber(Address.e164(nature, signals));
    }

    /** The INN indicator: routing to an internal network number is not allowed. */
    public boolean internalRoutingBarred() {
        return address.read(Address.INN_OR_INCOMPLETE);
    }

    public CalledPartyNumber withInternalRoutingBarred(boolean value) {
        return new CalledPartyNumber(address.with(Address.INN_OR_INCOMPLETE, value));
    }

    static CalledPartyNumber decode(Octets content) {
        return new CalledPartyNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "CalledPartyNumber[" + address + "]";
    }
}
