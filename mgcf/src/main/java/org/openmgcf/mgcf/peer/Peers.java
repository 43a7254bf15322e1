package org.openmgcf.mgcf.peer;

import java.net.InetAddress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openmgcf.core.Environment;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.sip.directory.Locator;
import org.openmgcf.sip.directory.PeerDirectory;
import org.openmgcf.sip.session.UserAgent;
import org.openmgcf.sip.transport.Endpoint;

/** The configured peers, and where each is at present. */
public final class Peers {
    private final List<PeerConfig> peers;
    private final Map<String, PeerDirectory> directories = new HashMap<>();

    /** Starts to look up names and to probe. */
    public Peers(List<PeerConfig> peers, Environment environment, UserAgent userAgent, Locator locator) {
        this.peers = peers;
        for (PeerConfig peer : peers) {
            var entry = new PeerDirectory.Entry(peer.name(), peer.address(), peer.probeInterval());
            directories.put(peer.name(), new PeerDirectory(entry, environment, userAgent, locator));
        }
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
                .min(Comparator.comparing((PeerConfig peer) -> !usesPortOf(source, peer))
                        .thenComparing(peer -> peer.address().protocol() != source.protocol()));
    }

    /** The addresses to try for a new call, in order. There are none while the peer is down or has never resolved. */
    public List<Endpoint> endpointsOf(PeerConfig peer) {
        return directoryOf(peer).usableEndpoints();
    }

    /** Where to send an INVITE so that it comes straight back, as if from this peer. */
    public Endpoint hairpinOf(PeerConfig peer) {
        return Hairpin.endpoint(peers.indexOf(peer) + 1);
    }

    /** Ends the look-ups and probes, which only new calls need. */
    public void stopWatching() {
        directories.values().forEach(PeerDirectory::stop);
    }

    private boolean sendsFrom(PeerConfig peer, InetAddress host) {
        return directoryOf(peer).includes(host) || peer.otherHosts().contains(host);
    }

    private boolean usesPortOf(Endpoint source, PeerConfig peer) {
        return directoryOf(peer).allEndpoints().stream()
                .anyMatch(endpoint ->
                        endpoint.address().getPort() == source.address().getPort());
    }

    private PeerDirectory directoryOf(PeerConfig peer) {
        return Objects.requireNonNull(directories.get(peer.name()));
    }
}
