package org.openmgcf.sip.session;

import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;

/** How a session ended, when the application did not end it. */
public sealed interface Ending {
    /** The headers of the message that ended it, for its Reason; none if no message did. */
    default Headers headers() {
        return Headers.NONE;
    }

    /** The peer sent BYE. */
    record Bye(SipRequest request) implements Ending {
        @Override
        public Headers headers() {
            return request.headers();
        }
    }

    /** The caller sent CANCEL, and the INVITE has had its 487. */
    record Cancelled(SipRequest request) implements Ending {
        @Override
        public Headers headers() {
            return request.headers();
        }
    }

    /** Our INVITE got a final response from 300 up. */
    record Rejected(SipResponse response) implements Ending {
        @Override
        public Headers headers() {
            return response.headers();
        }
    }

    /** Our INVITE got no response at all, which counts as 408. */
    record TimedOut() implements Ending {}

    /** Our INVITE could not be sent, which counts as 503. */
    record TransportError() implements Ending {}

    /** A 2xx of ours was never acknowledged. BYE has been sent. */
    record NoAck() implements Ending {}

    /** A reliable provisional response of ours was never acknowledged. The INVITE has had 500. */
    record NoPrack() implements Ending {}

    /** The session interval passed without a refresh (RFC 4028 10). BYE has been sent. */
    record Expired() implements Ending {}

    /**
     * Our re-INVITE or UPDATE found the dialog gone (RFC 3261 12.2.1.2).
     *
     * @param status 481; or 408, for which silence counts too, and after which BYE has been sent
     */
    record DialogLost(int status) implements Ending {}
}
