package org.openmgcf.sip.transaction;

import java.net.InetAddress;
import java.util.Optional;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transport.Endpoint;

/** The layer above the transactions. It sees each request once, and has no CANCEL to answer. */
public interface TransactionUser {
    boolean isPeer(InetAddress host);

    Optional<String> nameOf(Endpoint peer);

    /** What the user is to see of a message from this peer. */
    default SipMessage screened(SipMessage message, Endpoint source) {
        return message;
    }

    default CallQueue queue() {
        return CallQueue.NONE;
    }

    /** A new request, which must be given a final response sooner or later. */
    void onRequest(ServerTransaction transaction);

    /** The ACK for a 2xx, which has no transaction. It may be a duplicate. */
    void onAck(SipRequest ack, Endpoint source);
}
