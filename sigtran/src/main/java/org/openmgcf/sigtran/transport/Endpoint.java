package org.openmgcf.sigtran.transport;

import java.net.InetAddress;
import java.util.Optional;
import java.util.Set;

/** Which end of an association we are, and where. */
public sealed interface Endpoint {

    /** @param local the address to connect from, for a peer that knows us by it; otherwise the kernel chooses */
    record Connect(TransportAddress remote, Optional<TransportAddress> local) implements Endpoint {}

    /** @param allowedHosts who may connect; anyone, if it is empty */
    record Listen(TransportAddress local, Set<InetAddress> allowedHosts) implements Endpoint {
        public Listen {
            allowedHosts = Set.copyOf(allowedHosts);
        }

        boolean allows(InetAddress host) {
            return allowedHosts.isEmpty() || allowedHosts.contains(host);
        }
    }

    static Endpoint connect(TransportAddress remote) {
        return new Connect(remote, Optional.empty());
    }

    static Endpoint connect(TransportAddress remote, TransportAddress local) {
        return new Connect(remote, Optional.of(local));
    }

    static Endpoint listen(TransportAddress local) {
        return new Listen(local, Set.of());
    }
}
