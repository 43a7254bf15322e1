package org.openmgcf.sigtran;

import java.util.stream.Stream;
import org.openmgcf.sigtran.m3ua.M3uaSettings;
import org.openmgcf.sigtran.transport.Endpoint;
import org.openmgcf.sigtran.transport.Transport;
import org.openmgcf.sigtran.transport.TransportAddress;

/** One M3UA link. A link that connects is an ASP; one that listens serves the ASPs that connect to it. */
public record LinkSettings(String name, Transport transport, Endpoint endpoint, M3uaSettings m3ua) {
    public LinkSettings {
        if (transport == Transport.TCP
                && localAddresses(endpoint).anyMatch(local -> local.hosts().size() > 1)) {
            throw new IllegalArgumentException("Only SCTP can use several local addresses; give one, or use SCTP");
        }
        if (endpoint instanceof Endpoint.Listen && m3ua.registersRoutingKey()) {
            throw new IllegalArgumentException("Only a link that connects can register a routing key");
        }
    }

    private static Stream<TransportAddress> localAddresses(Endpoint endpoint) {
        return endpoint instanceof Endpoint.Listen listen
                ? Stream.of(listen.local())
                : ((Endpoint.Connect) endpoint).local().stream();
    }
}
