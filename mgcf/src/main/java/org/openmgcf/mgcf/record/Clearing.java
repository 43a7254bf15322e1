package org.openmgcf.mgcf.record;

import org.openmgcf.core.observe.PlainText;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.mgcf.mapping.Reasons;

/**
 * Why a leg or a call ends, in the terms of both sides.
 *
 * @param rel the REL that was received, or that the exchange is to get
 * @param status the final response that was received, or that a caller without one is to get
 * @param detail a few words for the operator
 */
public record Clearing(Side side, IsupMessage rel, int status, String detail) {
    public Clearing {
        detail = PlainText.shortened(detail);
    }

    public Clearing(Side side, CauseIndicators cause, int status, String detail) {
        this(side, IsupMessage.of(MessageType.REL, cause), status, detail);
    }

    public static Clearing byGateway(Cause cause, int status, String detail) {
        return new Clearing(Side.GATEWAY, Reasons.own(cause), status, detail);
    }

    public CauseIndicators cause() {
        return rel.require(CauseIndicators.class);
    }

    public Clearing withRel(IsupMessage changed) {
        return new Clearing(side, changed, status, detail);
    }

    public Clearing withStatus(int changed) {
        return new Clearing(side, rel, changed, detail);
    }
}
