package org.openmgcf.media;

import java.util.List;

/**
 * A converter that takes no commands: each circuit has a fixed RTP port, and answers to wherever its RTP comes from. It
 * therefore cannot be told of streams or tones.
 */
public final class StaticMediaMap implements MediaGateway {
    private final String host;
    private final int firstPort;
    private final List<Codec> codecs;
    private final boolean telephoneEvents;
    private final Runnable onClose;
    private int open;

    public StaticMediaMap(String host, int firstPort, List<Codec> codecs, boolean telephoneEvents) {
        this.host = host;
        this.firstPort = firstPort;
        this.codecs = List.copyOf(codecs);
        this.telephoneEvents = telephoneEvents;
        this.onClose = () -> open--;
    }

    /** Two ports a circuit, because RTCP takes the odd one. */
    public static int portOf(int firstPort, long cic) {
        return Math.toIntExact(firstPort + 2 * cic);
    }

    @Override
    public void start(Watcher watcher) {}

    @Override
    public List<Codec> codecs() {
        return codecs;
    }

    @Override
    public boolean carriesTelephoneEvents() {
        return telephoneEvents;
    }

    @Override
    public MediaConnection connect(long cic, List<Codec> wanted, MediaConnection.Listener listener) {
        var ports = new FixedPorts(
                new LocalMedia(new MediaAddress(host, portOf(firstPort, cic)), List.copyOf(wanted)), onClose);
        open++;
        return ports;
    }

    @Override
    public int openConnections() {
        return open;
    }
}
