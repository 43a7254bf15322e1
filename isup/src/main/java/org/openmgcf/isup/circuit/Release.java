package org.openmgcf.isup.circuit;

import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.Location;

/**
 * Why a call ended without its user asking.
 *
 * @param cause the one received, else the one sent, else "temporary failure"
 * @param message the REL, if one was received
 * @param detail a few words for a log, such as "dual seizure"
 */
public record Release(Reason reason, CauseIndicators cause, Optional<IsupMessage> message, String detail) {

    /** The cases that call for different treatment on the other side of the call. */
    public enum Reason {
        REL_RECEIVED,
        T7_EXPIRED,
        T9_EXPIRED,
        /** T2, T6, T8 or T33. */
        OTHER_TIMER_EXPIRED,
        /** By either end. */
        RESET,
        /** By either end. */
        HARDWARE_BLOCKING,
        CONTINUITY_FAILURE,
        /** An unexpected message, a compatibility instruction to release, or an exception in a callback. */
        PROTOCOL_ERROR,
        /** The far end became unreachable before the answer. */
        SIGNALLING_LOST,
        /**
         * Nothing came back for our IAM, and another circuit may do (Q.764 2.8.1). A seizure from within the callback
         * avoids this circuit. The user limits the number of attempts.
         */
        REPEAT_ATTEMPT
    }

    static Release received(Reason reason, IsupMessage rel) {
        return new Release(reason, rel.require(CauseIndicators.class), Optional.of(rel), "REL received");
    }

    static Release of(Reason reason, Cause cause, String detail) {
        return new Release(reason, ownCause(cause, Octets.EMPTY), Optional.empty(), detail);
    }

    static Release failure(Reason reason, String detail) {
        return of(reason, Cause.TEMPORARY_FAILURE, detail);
    }

    static CauseIndicators ownCause(Cause cause, Octets diagnostics) {
        return CauseIndicators.of(cause, Location.BEYOND_INTERWORKING_POINT, diagnostics);
    }
}
