package org.openmgcf.sip.transport;

import java.net.InetAddress;
import java.util.Optional;
import org.openmgcf.core.Octets;

/** Sends and receives whole messages, on the call thread. It never calls back from inside {@link #send}. */
public interface SipTransport {
    /** The layer above. */
    interface Receiver {
        /** Whether this host may keep a connection to us. */
        boolean isPeer(InetAddress host);

        /** The name that a peer's TLS certificate must bear. Without one, it must bear the address. */
        default Optional<String> nameOf(Endpoint peer) {
            return Optional.empty();
        }

        void onMessage(Flow flow, Octets message);
    }

    /** Called once. Whatever arrived before is lost. */
    void deliverTo(Receiver receiver);

    /** The way to an endpoint; nothing if no listener has its protocol and address family. */
    Optional<Flow> flowTo(Endpoint remote);

    /** @param onFailure runs later, if the message turns out not to have left */
    void send(Flow flow, Octets message, Runnable onFailure);
}
