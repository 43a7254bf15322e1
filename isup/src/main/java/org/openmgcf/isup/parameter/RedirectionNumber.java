package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The number that a call is diverted to (Q.763 3.46). */
public record RedirectionNumber(Address address) implements PartyNumber {
    /** An E.164 number. */
    public static RedirectionNumber of(NatureOfAddress nature, String signals) {
        return new RedirectionNumber(Address.e164(nature, signals));
    }

    /** The INN indicator: routing to an internal network number is not allowed. */
    public boolean internalRoutingBarred() {
        return address.read(Address.INN_OR_INCOMPLETE);
    }

    public RedirectionNumber withInternalRoutingBarred(boolean value) {
        return new RedirectionNumber(address.with(Address.INN_OR_INCOMPLETE, value));
    }

    static RedirectionNumber decode(Octets content) {
        return new RedirectionNumber(Address.decode(content));
    }

    @Override
    public String toString() {
        return "RedirectionNumber[" + address + "]";
    }
}
