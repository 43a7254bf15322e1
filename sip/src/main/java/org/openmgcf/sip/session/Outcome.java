package org.openmgcf.sip.session;

import org.openmgcf.sip.message.SipResponse;

/** What became of a re-INVITE or UPDATE of ours. */
public sealed interface Outcome {
    /** A 2xx came. If the request was a re-INVITE, the ACK has been sent. */
    record Accepted(SipResponse response) implements Outcome {}

    /**
     * The session stays as it was.
     *
     * @param status the peer's; 503 if the request could not be sent or queued
     */
    record Refused(int status) implements Outcome {}
}
