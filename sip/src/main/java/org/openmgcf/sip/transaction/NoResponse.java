package org.openmgcf.sip.transaction;

import org.openmgcf.sip.message.Status;

/** Why a request got no final response. */
public enum NoResponse {
    TIMEOUT(Status.REQUEST_TIMEOUT),
    TRANSPORT_ERROR(Status.SERVICE_UNAVAILABLE);

    private final int status;

    NoResponse(int status) {
        this.status = status;
    }

    /** The response that it counts as (RFC 3261 8.1.3.1). */
    public int status() {
        return status;
    }
}
