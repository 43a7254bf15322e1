package org.openmgcf.sigtran.mtp;

/** Why a destination that can be reached may still not take traffic (Q.701 8.4). */
public sealed interface MtpStatus {

    /** @param level from 1 to 3 in networks that have levels, and otherwise 0 */
    record Congested(int level) implements MtpStatus {}

    /** The destination answers, but one of its user parts does not. */
    record UserPartUnavailable(ServiceIndicator userPart, Cause cause) implements MtpStatus {}

    /** Why a user part is unavailable (Q.704 15.17.5). */
    enum Cause {
        UNKNOWN,
        UNEQUIPPED,
        INACCESSIBLE
    }
}
