package org.openmgcf.mgcf.mapping;

import java.util.Optional;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/**
 * A trunk's network options for the calling number (TS 186 009-1 table 6).
 *
 * @param defaultNumber stands in for a caller whose number is not asserted
 * @param sendsGenericNumber whether a number in From that differs from the asserted one is passed on
 */
public record CallerPolicy(
        Send send, Unasserted unasserted, Optional<PhoneNumber> defaultNumber, boolean sendsGenericNumber) {

    /** Which numbers the exchange is trusted with. */
    public enum Send {
        ALL,
        UNRESTRICTED,
        NONE
    }

    /** How a caller whose number is not asserted is presented. */
    public enum Unasserted {
        /** The default number, as the caller's privacy says. */
        ALLOWED,
        RESTRICTED,
        RESTRICTED_BY_NETWORK,
        NOT_AVAILABLE,
        /** The number in From is believed, for peers that send no P-Asserted-Identity. */
        FROM
    }

    public boolean permits(boolean restricted) {
        return send == Send.ALL || (send == Send.UNRESTRICTED && !restricted);
    }
}
