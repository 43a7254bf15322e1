package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** A further number, such as the one that the caller wants shown (Q.763 3.26). A message may have several. */
public record GenericNumber(int qualifierCode, Address address) implements ScreenedNumber {
    private static final BitField<NumberQualifier> QUALIFIER = BitField.coded("qualifier", 0, 8, NumberQualifier.class);

    /** An E.164 number. */
    public static GenericNumber of(
            NumberQualifier qualifier,
            NatureOfAddress nature,
            String signals,
            Presentation presentation,
            Screening screening) {
        return new GenericNumber(
                QUALIFIER.write(0, qualifier),
                Address.e164(nature, signals)
                        .with(Address.PRESENTATION, presentation)
                        .with(Address.SCREENING, screening));
    }

    public NumberQualifier qualifier() {
        return QUALIFIER.read(qualifierCode);
    }

    /** The number incomplete indicator. */
    public boolean incomplete() {
        return address.read(Address.INN_OR_INCOMPLETE);
    }

    static GenericNumber decode(Octets content) {
        var reader = new BitReader(content);
        return new GenericNumber(reader.octet(), Address.decode(reader.rest()));
    }

    @Override
    public Octets content() {
        return new BitWriter()
                .octet(qualifierCode)
                .octets(ScreenedNumber.super.content())
                .toOctets();
    }

    @Override
    public String toString() {
        return "GenericNumber[" + QUALIFIER.show(qualifierCode) + " " + address + " " + presentation() + " "
                + screening() + "]";
    }
}
