package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/**
 * The layout that the number parameters share: two octets of indicators, then the address signals (Q.763 3.9).
 *
 * @param signals upper-case hexadecimal digits: B and C are codes 11 and 12, and F is ST, the end of the number
 * @param filler the semi-octet after an odd number of signals, which should be zero
 */
public record Address(int indicators, String signals, int filler) {
    /** The signal ST. */
    public static final String END_OF_PULSING = "F";

    private static final String SIGNALS = "0123456789ABCDEF";

    static final BitField<NatureOfAddress> NATURE = BitField.coded("nature", 0, 7, NatureOfAddress.class);
    static final BitField<Boolean> ODD = BitField.flag("odd", 7);
    static final BitField<Screening> SCREENING = BitField.inOrder("screening", 8, 2, Screening.class);
    static final BitField<Presentation> PRESENTATION = BitField.inOrder("presentation", 10, 2, Presentation.class);
    static final BitField<NumberingPlan> PLAN = BitField.coded("plan", 12, 3, NumberingPlan.class);
    static final BitField<Boolean> INN_OR_INCOMPLETE = BitField.flag("INN or NI", 15);

    static final Address NOT_AVAILABLE =
            of(0, "").with(PRESENTATION, Presentation.NOT_AVAILABLE).with(SCREENING, Screening.NETWORK_PROVIDED);

    public Address {
        for (int at = 0; at < signals.length(); at++) {
            if (SIGNALS.indexOf(signals.charAt(at)) < 0) {
                throw new IllegalArgumentException("Address signals are 0-9 and A-F");
            }
        }
        if (!signals.isEmpty() && ODD.read(indicators) != isOdd(signals)) {
            throw new IllegalArgumentException("The odd/even indicator contradicts the address signals");
        }
    }

    /** For a {@link PresentedNumber}. Everything else stays as it is, spare values too. */
    public Address withPresentation(Presentation presentation) {
        return with(PRESENTATION, presentation);
    }

    static Address of(int indicators, String signals) {
        return new Address(ODD.write(indicators, isOdd(signals)), signals, 0);
    }

    static Address e164(NatureOfAddress nature, String signals) {
        return of(0, signals).with(NATURE, nature).with(PLAN, NumberingPlan.E164);
    }

    static Address decode(Octets content) {
        return decode(new BitReader(content), 16);
    }

    static Address decode(BitReader reader, int indicatorBits) {
        int indicators = reader.bits(indicatorBits);
        int semiOctets = reader.remainingOctets() * 2;
        return ODD.read(indicators) && semiOctets > 0
                ? new Address(indicators, reader.digits(semiOctets - 1), reader.bits(4))
                : new Address(indicators, reader.digits(semiOctets), 0);
    }

    Octets encode(int indicatorBits) {
        BitWriter writer = new BitWriter().bits(indicators, indicatorBits).digits(signals);
        return (isOdd(signals) ? writer.bits(filler, 4) : writer).toOctets();
    }

    <T> T read(BitField<T> field) {
        return field.read(indicators);
    }

    <T> Address with(BitField<T> field, T value) {
        return new Address(field.write(indicators, value), signals, filler);
    }

    private static boolean isOdd(String signals) {
        return signals.length() % 2 == 1;
    }

    @Override
    public String toString() {
        return signals + " " + NATURE.show(indicators);
    }
}
