package org.openmgcf.media;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * An RTP relay that takes no commands: place n joins a port towards the IP party to one towards the bearer. A call has
 * the place of its code if there is one and it is free, and else the highest that is.
 */
public final class StaticRelay implements MediaGateway {
    private final String host;
    private final int firstPort;
    private final int bearerPort;
    private final List<Codec> codecs;
    private final Set<Long> open = new HashSet<>();

    public StaticRelay(String host, int firstPort, int bearerPort, List<Codec> codecs) {
        this.host = host;
        this.firstPort = firstPort;
        this.bearerPort = bearerPort;
        this.codecs = List.copyOf(codecs);
    }

    /** As many as fit before the two ranges meet, or the ports end. */
    public static int places(int firstPort, int bearerPort) {
        return Math.min(Math.abs(bearerPort - firstPort), 0x10000 - Math.max(firstPort, bearerPort)) / 2;
    }

    @Override
    public void start(Watcher watcher) {}

    @Override
    public boolean isAvailable() {
        return open.size() < places(firstPort, bearerPort);
    }

    @Override
    public List<Codec> codecs() {
        return codecs;
    }

    @Override
    public boolean carriesTelephoneEvents() {
        return false;
    }

    /** @throws NoSuchElementException unless it {@link #isAvailable} */
    @Override
    public MediaConnection connect(long cic, List<Codec> wanted, MediaConnection.Listener listener) {
        int places = places(firstPort, bearerPort);
        long place = LongStream.concat(
                        LongStream.of(cic), LongStream.range(0, places).map(below -> places - 1 - below))
                .filter(candidate -> candidate < places && !open.contains(candidate))
                .findFirst()
                .orElseThrow();
        var local = new LocalMedia(
                addressOf(firstPort, place), List.copyOf(wanted), Optional.of(addressOf(bearerPort, place)));
        var ports = new FixedPorts(local, () -> open.remove(place));
        open.add(place);
        return ports;
    }

    @Override
    public int openConnections() {
        return open.size();
    }

    private MediaAddress addressOf(int first, long place) {
        return new MediaAddress(host, StaticMediaMap.portOf(first, place));
    }
}
