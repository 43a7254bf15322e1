package org.openmgcf.sip.directory;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

/** A peer as it is configured: by a literal address or by a name, with or without a port. */
public record PeerAddress(Protocol protocol, HostPort hostPort) {
    /** The one endpoint, if no look-up is needed. */
    public Optional<Endpoint> literal() {
        return hostPort.literalAddress().map(host -> new Endpoint(protocol, new InetSocketAddress(host, port())));
    }

    /** Nothing for a literal address. */
    public Optional<String> name() {
        return hostPort.literalAddress().isPresent() ? Optional.empty() : Optional.of(hostPort.host());
    }

    public int port() {
        return hostPort.port().orElse(protocol.defaultPort());
    }

    @Override
    public String toString() {
        return protocol.lowerCaseName() + "://" + hostPort;
    }
}
