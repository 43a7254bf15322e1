package org.openmgcf.sip.session;

import java.net.InetAddress;
import java.util.Optional;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transport.Endpoint;

/** What a {@link UserAgent} asks of the program that it serves. */
public interface SipApplication {
    /** Only these hosts are listened to, and only they can be a dialog's next hop. */
    boolean isPeer(InetAddress host);

    /** The name that a peer's TLS certificate must bear. Without one, it must bear the address. */
    default Optional<String> nameOf(Endpoint peer) {
        return Optional.empty();
    }

    /** P-Asserted-Identity is removed from every message of a peer outside the trust domain. */
    default boolean isTrusted(Endpoint peer) {
        return true;
    }

    /** Whether an INVITE or UPDATE may have this as its whole body. SDP and multipart always may. */
    default boolean understands(Body body, Endpoint peer) {
        return false;
    }

    default CallQueue queue() {
        return CallQueue.NONE;
    }

    /** While this is false, OPTIONS outside a dialog gets 503. */
    default boolean isAvailable() {
        return true;
    }

    /**
     * A new call, which has had its 100 Trying. The session may be used before this returns.
     *
     * @return who hears of the session from now on
     */
    SessionListener onInvite(IncomingSession session);
}
