package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitReader;

/** More digits of the called number (Q.763 3.51). It has only the first octet of indicators. */
public record SubsequentNumber(Address address) implements AddressSignals {
    public static SubsequentNumber of(String signals) {
        return new SubsequentNumber(Address.of(0, signals));
    }

    static SubsequentNumber decode(Octets content) {
        return new SubsequentNumber(Address.decode(new BitReader(content), 8));
    }

    @Override
    public Octets content() {
        return address.encode(8);
    }

    @Override
    public String toString() {
        return "SubsequentNumber[" + signals() + "]";
    }
}
