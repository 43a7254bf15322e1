package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/**
 * Names a closed user group (Q.763 3.15). Unlike address signals, both parts put the most significant bits first.
 *
 * @param networkIdentity four digits
 * @param binaryCode from 0 to 65535
 */
public record ClosedUserGroupInterlockCode(String networkIdentity, int binaryCode) implements Parameter {
    public ClosedUserGroupInterlockCode {
        if (!networkIdentity.matches("[0-9a-f]{4}") || binaryCode >>> Short.SIZE != 0) {
            throw new IllegalArgumentException("An interlock code is four digits and a 16-bit number");
        }
    }

    static ClosedUserGroupInterlockCode decode(Octets content) {
        if (content.length() != 4) {
            throw new IllegalArgumentException(content.length() + " octets where 4 belong");
        }
        return new ClosedUserGroupInterlockCode(content.slice(0, 2).toString(), (content.at(2) << 8) | content.at(3));
    }

    @Override
    public Octets content() {
        return Octets.hex("%s%04x".formatted(networkIdentity, binaryCode));
    }
}
