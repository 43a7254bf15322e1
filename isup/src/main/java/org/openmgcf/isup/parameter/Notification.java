package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.CodePoint;

/** What a generic notification indicator tells a user (Q.763 3.25). */
public enum Notification implements CodePoint {
    USER_SUSPENDED(0x00),
    USER_RESUMED(0x01),
    BEARER_SERVICE_CHANGE(0x02),
    CALL_COMPLETION_DELAY(0x04),
    CONFERENCE_ESTABLISHED(0x42),
    CONFERENCE_DISCONNECTED(0x43),
    OTHER_PARTY_ADDED(0x44),
    ISOLATED(0x45),
    REATTACHED(0x46),
    OTHER_PARTY_ISOLATED(0x47),
    OTHER_PARTY_REATTACHED(0x48),
    OTHER_PARTY_SPLIT(0x49),
    OTHER_PARTY_DISCONNECTED(0x4A),
    CONFERENCE_FLOATING(0x4B),
    CALL_IS_WAITING(0x60),
    DIVERSION_ACTIVATED(0x68),
    CALL_TRANSFER_ALERTING(0x69),
    CALL_TRANSFER_ACTIVE(0x6A),
    REMOTE_HOLD(0x79),
    REMOTE_RETRIEVAL(0x7A),
    CALL_IS_DIVERTING(0x7B),
    OTHER(UNNAMED);

    private final int code;

    Notification(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
