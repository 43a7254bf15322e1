package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** A Q.931 information element in access transport. One whose identifier has bit 8 set is that single octet. */
public record InformationElement(int identifier, Octets content) {
    public static final int PROGRESS_INDICATOR = 0x1E;
    public static final int CONNECTED_SUBADDRESS = 0x4D;
    public static final int CALLING_SUBADDRESS = 0x6D;
    public static final int CALLED_SUBADDRESS = 0x71;
    public static final int LOW_LAYER_COMPATIBILITY = 0x7C;
    public static final int HIGH_LAYER_COMPATIBILITY = 0x7D;

    private static final int SINGLE_OCTET = 0x80;
    private static final int LAST_OCTET = 0x80;
    private static final BitField<Location> LOCATION = BitField.coded("location", 0, 4, Location.class);
    static final BitField<ProgressDescription> PROGRESS = BitField.coded("progress", 0, 7, ProgressDescription.class);

    public InformationElement {
        if (identifier >= SINGLE_OCTET && content.length() > 0) {
            throw new IllegalArgumentException("A single-octet element has no content");
        }
    }

    public static InformationElement progressIndicator(ProgressDescription description, Location location) {
        return new InformationElement(
                PROGRESS_INDICATOR,
                new BitWriter()
                        .octet(LOCATION.write(LAST_OCTET, location))
                        .octet(PROGRESS.write(LAST_OCTET, description))
                        .toOctets());
    }

    public static InformationElement highLayerCompatibility(HighLayerCharacteristics characteristics) {
        return new InformationElement(
                HIGH_LAYER_COMPATIBILITY,
                UserTeleserviceInformation.of(characteristics).content());
    }

    static InformationElement read(BitReader reader) {
        int identifier = reader.octet();
        return new InformationElement(
                identifier, identifier >= SINGLE_OCTET ? Octets.EMPTY : reader.octets(reader.octet()));
    }

    void write(BitWriter writer) {
        writer.octet(identifier);
        if (identifier < SINGLE_OCTET) {
            writer.octet(content.length()).octets(content);
        }
    }

    @Override
    public String toString() {
        return "%02x:%s".formatted(identifier, content);
    }
}
