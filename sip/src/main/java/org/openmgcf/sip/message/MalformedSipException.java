package org.openmgcf.sip.message;

import java.util.Objects;

/** The octets are not a message that we can act on. The text names the problem and never quotes the peer. */
public final class MalformedSipException extends Exception {
    private final int status;
    private final Headers requestHeaders;

    MalformedSipException(int status, String problem, Headers requestHeaders) {
        super(problem, null, false, false);
        this.status = status;
        this.requestHeaders = requestHeaders;
    }

    /** 400, 505 or 513. */
    public int status() {
        return status;
    }

    /** Fit to be a reason phrase. */
    public String problem() {
        return Objects.requireNonNull(getMessage());
    }

    /** The headers from which to make an error response; none if this was a response or an ACK. */
    public Headers requestHeaders() {
        return requestHeaders;
    }
}
