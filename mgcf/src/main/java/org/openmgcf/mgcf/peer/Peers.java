package org.openmgcf.mgcf.peer;

import java.net.InetAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.sip.transport.Endpoint;

/** The configured peers. */
public final class Peers {
    private final List<PeerConfig> peers;

    public Peers(List<PeerConfig> peers) {
        this.peers = peers;
    }

    public PeerConfig named(String name) {
        return peers.stream()
                .filter(peer -> peer.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public boolean includes(InetAddress host) {
        return Hairpin.isHost(host) || peers.stream().anyMatch(peer -> sendsFrom(peer, host));
    }

    /** Of several peers on one host, the one with the source's port, then with its protocol, then the first. */
    public Optional<PeerConfig> at(Endpoint source) {
        if (Hairpin.isHost(source.host())) {
            return peers.stream().filter(peer -> hairpinOf(peer).equals(source)).findFirst();
        }
        return peers.stream()
                .filter(peer -> sendsFrom(peer, source.host()))
                .min(Comparator.comparing(
                                (PeerConfig peer) -> peer.address().address().getPort()
                                        != source.address().getPort())
                        .thenComparing(peer -> peer.address().protocol() != source.protocol()));
    }

    /** The addresses to try for a new call, in order. */
    public List<Endpoint> endpointsOf(PeerConfig peer) {
        return List.of(peer.address());
    }

    /** Where to send an INVITE so that it comes straight back, as if from this peer. */
    public Endpoint hairpinOf(PeerConfig peer) {
        return Hairpin.endpoint(peers.indexOf(peer) + 1);
    }

    private static boolean sendsFrom(PeerConfig peer, InetAddress host) {
        return peer.address().host().equals(host) || peer.otherHosts().contains(host);
    }
}
