package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** Digits with a nature of address and a numbering plan. */
public interface PartyNumber extends AddressSignals {
    default NatureOfAddress nature() {
        return address().read(Address.NATURE);
    }

    default NumberingPlan plan() {
        return address().read(Address.PLAN);
    }

    @Override
    default Octets content() {
        return address().encode(16);
    }
}
