package org.openmgcf.mgcf.record;

import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.mgcf.mapping.Reasons;

/**
 * Why a leg or a call ends, in the terms of both sides.
 *
 * @param status the final response that was received, or that a caller without one is to get
 * @param detail a few words for the operator
 */
public record Clearing(Side side, CauseIndicators cause, int status, String detail) {

    public static Clearing byGateway(Cause cause, int status, String detail) {
        return new Clearing(Side.GATEWAY, Reasons.own(cause), status, detail);
    }
}
