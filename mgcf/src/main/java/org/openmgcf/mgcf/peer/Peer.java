package org.openmgcf.mgcf.peer;

import java.net.InetAddress;
import java.util.Collection;
import java.util.Optional;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.sip.directory.PeerDirectory;
import org.openmgcf.sip.transport.Endpoint;

/** A peer, and where it is at present. */
record Peer(PeerConfig config, PeerDirectory directory) {

    /** Of several peers on one host, the one with the source's port, then with its protocol, then the first. */
    static Optional<PeerConfig> at(Endpoint source, Collection<Peer> peers) {
        Peer best = null;
        for (Peer peer : peers) {
            if (peer.sendsFrom(source.host()) && (best == null || peer.likenessTo(source) > best.likenessTo(source))) {
                best = peer;
            }
        }
        return Optional.ofNullable(best).map(Peer::config);
    }

    static boolean anySendsFrom(InetAddress host, Collection<Peer> peers) {
        for (Peer peer : peers) {
            if (peer.sendsFrom(host)) {
                return true;
            }
        }
        return false;
    }

    static PeerDirectory.Entry entryOf(PeerConfig peer) {
        return new PeerDirectory.Entry(peer.name(), peer.address(), peer.probeInterval());
    }

    boolean sendsFrom(InetAddress host) {
        return directory.includes(host) || config.otherHosts().contains(host);
    }

    private int likenessTo(Endpoint source) {
        return (usesPortOf(source) ? 2 : 0) + (config.address().protocol() == source.protocol() ? 1 : 0);
    }

    private boolean usesPortOf(Endpoint source) {
        return directory.allEndpoints().stream()
                .anyMatch(endpoint ->
                        endpoint.address().getPort() == source.address().getPort());
    }
}
