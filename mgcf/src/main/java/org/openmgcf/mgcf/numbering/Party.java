package org.openmgcf.mgcf.numbering;

import java.util.Optional;

/** A party's asserted identity. A restricted number may go to the next network, but never to the far user. */
public record Party(Optional<PhoneNumber> number, boolean restricted) {
    public static final Party UNKNOWN = new Party(Optional.empty(), false);

    public Optional<PhoneNumber> presentableNumber() {
        return restricted ? Optional.empty() : number;
    }

    @Override
    public String toString() {
        return number.map(PhoneNumber::text).orElse("unknown") + (restricted ? " (restricted)" : "");
    }
}
