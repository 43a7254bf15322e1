package org.openmgcf.mgcf.peer;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.openmgcf.core.Environment;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.sip.directory.Locator;
import org.openmgcf.sip.directory.PeerDirectory;
import org.openmgcf.sip.session.UserAgent;
import org.openmgcf.sip.transport.Endpoint;

/** The configured peers, and where each is at present. */
public final class Peers {
    private final Function<PeerDirectory.Entry, PeerDirectory> directories;
    private final FormerPeers former;

    /** Every name that a peer has had. Its place is the port of its hairpin, which calls keep through a reload. */
    private final List<String> hairpins = new ArrayList<>();

    private Map<String, Peer> peers = Map.of();

    /** Starts to look up names and to probe. */
    public Peers(List<PeerConfig> configured, Environment environment, UserAgent userAgent, Locator locator) {
        directories = entry -> new PeerDirectory(entry, environment, userAgent, locator);
        former = new FormerPeers(environment.clock());
        replaceWith(configured, () -> false);
    }

    /**
     * A peer that has gone can start no call, but is heard in those that it has.
     *
     * @param callsGoOn whether any call that is up now still is
     */
    public void replaceWith(List<PeerConfig> configured, BooleanSupplier callsGoOn) {
        var next = new LinkedHashMap<String, Peer>();
        for (PeerConfig config : configured) {
            next.put(config.name(), new Peer(config, directoryFor(config)));
            if (!hairpins.contains(config.name())) {
                hairpins.add(config.name());
            }
        }
        List<Peer> gone = peers.values().stream()
                .filter(peer -> !next.containsValue(peer))
                .toList();
        gone.stream()
                .map(Peer::directory)
                .filter(directory -> next.values().stream().map(Peer::directory).noneMatch(directory::equals))
                .forEach(PeerDirectory::stop);
        former.keep(gone, callsGoOn);
        peers = next;
    }

    public PeerConfig named(String name) {
        return Objects.requireNonNull(peers.get(name)).config();
    }

    public boolean includes(InetAddress host) {
        return Hairpin.isHost(host)
                || Peer.anySendsFrom(host, peers.values())
                || Peer.anySendsFrom(host, former.all().toList());
    }

    /** The configured peer that sends from there. */
    public Optional<PeerConfig> at(Endpoint source) {
        if (Hairpin.isHost(source.host())) {
            return peers.values().stream()
                    .map(Peer::config)
                    .filter(peer -> hairpinOf(peer).equals(source))
                    .findFirst();
        }
        return Peer.at(source, peers.values());
    }

    /** The name that a certificate from there must have. */
    public Optional<String> hostNameAt(Endpoint endpoint) {
        return presentOrFormerAt(endpoint).flatMap(peer -> peer.address().name());
    }

    /** Whether an identity that is asserted from there can be believed. */
    public boolean trusts(Endpoint source) {
        return Hairpin.isHost(source.host())
                || presentOrFormerAt(source).filter(PeerConfig::trusted).isPresent();
    }

    /** The addresses to try for a new call, in order. There are none while the peer is down, unresolved or removed. */
    public List<Endpoint> endpointsOf(PeerConfig peer) {
        Peer current = peers.get(peer.name());
        return current == null ? List.of() : current.directory().usableEndpoints();
    }

    /** Where to send an INVITE so that it comes straight back, as if from this peer. */
    public Endpoint hairpinOf(PeerConfig peer) {
        return Hairpin.endpoint(hairpins.indexOf(peer.name()) + 1);
    }

    /** Ends the look-ups and probes, which only new calls need. */
    public void stopWatching() {
        peers.values().forEach(peer -> peer.directory().stop());
    }

    private Optional<PeerConfig> presentOrFormerAt(Endpoint endpoint) {
        return at(endpoint).or(() -> Peer.at(endpoint, former.all().toList()));
    }

    /** A peer that stays where it is keeps what has been learnt of it. */
    private PeerDirectory directoryFor(PeerConfig config) {
        PeerDirectory.Entry entry = Peer.entryOf(config);
        Peer earlier = peers.get(config.name());
        return earlier != null && Peer.entryOf(earlier.config()).equals(entry)
                ? earlier.directory()
                : directories.apply(entry);
    }
}
