package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitWriter;

/** The teleservice, coded as Q.931's high layer compatibility from octet 3 on (Q.763 3.59). */
public record UserTeleserviceInformation(Octets content) implements Parameter {
    private static final int ITU_PROTOCOL_PROFILE = 0x91;
    private static final int LAST_OCTET = 0x80;
    static final BitField<HighLayerCharacteristics> CHARACTERISTICS =
            BitField.coded("characteristics", 0, 7, HighLayerCharacteristics.class);

    public UserTeleserviceInformation {
        if (content.length() < 2) {
            throw new IllegalArgumentException("it has no high layer characteristics");
        }
    }

    public static UserTeleserviceInformation of(HighLayerCharacteristics characteristics) {
        return new UserTeleserviceInformation(new BitWriter()
                .octet(ITU_PROTOCOL_PROFILE)
                .octet(CHARACTERISTICS.write(LAST_OCTET, characteristics))
                .toOctets());
    }

    public HighLayerCharacteristics characteristics() {
        return CHARACTERISTICS.read(content.at(1));
    }

    @Override
    public String toString() {
        return BitField.describe("UserTeleserviceInformation", content.at(1), CHARACTERISTICS);
    }
}
