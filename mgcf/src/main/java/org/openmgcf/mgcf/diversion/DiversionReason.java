package org.openmgcf.mgcf.diversion;

import java.util.Arrays;
import java.util.Optional;
import org.openmgcf.isup.parameter.RedirectingReason;

/** The seven reasons, as RFC 4458's {@code cause}, as RFC 5806's {@code reason} and in ISUP. */
enum DiversionReason {
    NOT_LOGGED_IN("404", "unknown", RedirectingReason.UNKNOWN),
    BUSY("486", "user-busy", RedirectingReason.USER_BUSY),
    NO_REPLY("408", "no-answer", RedirectingReason.NO_REPLY),
    UNCONDITIONAL("302", "unconditional", RedirectingReason.UNCONDITIONAL),
    // RFC 5806 has one word for both deflections; it is read as the first.
    IMMEDIATE_DEFLECTION("480", "deflection", RedirectingReason.DEFLECTION_IMMEDIATE),
    DEFLECTION_DURING_ALERTING("487", "deflection", RedirectingReason.DEFLECTION_DURING_ALERTING),
    NOT_REACHABLE("503", "unavailable", RedirectingReason.MOBILE_NOT_REACHABLE);

    final String cause;
    final String word;
    final RedirectingReason isup;

    DiversionReason(String cause, String word, RedirectingReason isup) {
        this.cause = cause;
        this.word = word;
        this.isup = isup;
    }

    /** Empty for any other cause, such as 380, which marks a translated service number (RFC 8119). */
    static Optional<DiversionReason> ofCause(String cause) {
        return Arrays.stream(values())
                .filter(reason -> reason.cause.equals(cause))
                .findFirst();
    }

    static DiversionReason ofWord(String word) {
        return Arrays.stream(values())
                .filter(reason -> reason.word.equalsIgnoreCase(word))
                .findFirst()
                .orElse(NOT_LOGGED_IN);
    }

    static DiversionReason of(RedirectingReason isup) {
        return Arrays.stream(values())
                .filter(reason -> reason.isup == isup)
                .findFirst()
                .orElse(NOT_LOGGED_IN);
    }
}
