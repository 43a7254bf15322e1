package org.openmgcf.sip.socket;

import java.net.InetAddress;
import org.openmgcf.sip.transport.Endpoint;

/**
 * An address to listen on.
 *
 * @param endpoint port 0 takes any free port
 * @param advertised the address that peers are told in Via and Contact
 */
public record Listener(Endpoint endpoint, InetAddress advertised) {
    public Listener {
        if (advertised.isAnyLocalAddress()) {
            throw new IllegalArgumentException(endpoint + " listens on every address, so it needs one to advertise");
        }
    }

    /** Advertises the address that it listens on. */
    public Listener(Endpoint endpoint) {
        this(endpoint, endpoint.host());
    }
}
