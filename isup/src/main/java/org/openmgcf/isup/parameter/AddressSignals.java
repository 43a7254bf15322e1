package org.openmgcf.isup.parameter;

/** A parameter that carries digits. */
public interface AddressSignals extends Parameter {
    Address address();

    /** Every signal, with ST as {@code F}. */
    default String signals() {
        return address().signals();
    }

    /** The signals before ST. */
    default String digits() {
        int end = signals().indexOf(Address.END_OF_PULSING);
        return end < 0 ? signals() : signals().substring(0, end);
    }

    /** Whether ST says that no more digits will come. */
    default boolean hasEndOfPulsing() {
        return signals().contains(Address.END_OF_PULSING);
    }
}
