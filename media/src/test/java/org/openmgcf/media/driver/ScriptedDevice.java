package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.media.Codec;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.Datagrams;
import org.openmgcf.media.control.WireText;

/** The far end of a driver on the virtual clock. Messages are plain text, with {@code #} for the transaction id. */
final class ScriptedDevice implements Datagrams {
    static final InetSocketAddress ADDRESS = at("192.0.2.1", 2427);
    static final ControlLink LINK = ControlLink.of(ADDRESS, ControlLink.DEFAULT_MGCP_LISTEN);
    static final List<Codec> A_LAW = List.of(Codec.PCMA);
    static final MediaStream PARTY = new MediaStream(
            new MediaAddress("198.51.100.7", 6000), MediaFormat.of(Codec.PCMA), Optional.empty(), true, true);
    static final MediaStream FAX =
            new MediaStream(PARTY.remote(), MediaFormat.of(Codec.T38), Optional.empty(), true, true);

    private static final Pattern COMMAND_ID = Pattern.compile("(?<=^[A-Z]{4} |\nT=|\nTransaction = )\\d+");

    final VirtualClock clock = new VirtualClock();
    final Environment environment = Environment.seeded(clock, 1);
    final MediaGateways gateways = new MediaGateways(environment, this);
    final HeardEvents watcher = new HeardEvents();
    final List<Octets> everythingSent = new ArrayList<>();
    final List<InetSocketAddress> destinations = new ArrayList<>();
    final Queue<String> unread = new ArrayDeque<>();
    String lastId = "";
    private Receiver driver = (from, datagram) -> {};

    static InetSocketAddress at(String ip, int port) {
        return new InetSocketAddress(NetUtil.createInetAddressFromIpAddressString(ip), port);
    }

    @Override
    public Socket bind(InetSocketAddress address, WireMessage.Protocol protocol) {
        return new Socket() {
            @Override
            public InetSocketAddress localAddress() {
                return address;
            }

            @Override
            public void start(Receiver receiver) {
                driver = receiver;
            }

            @Override
            public void send(InetSocketAddress to, Octets datagram) {
                everythingSent.add(datagram);
                destinations.add(to);
                unread.add(new String(datagram.toArray(), StandardCharsets.ISO_8859_1));
            }
        };
    }

    MediaGateway start(MediaSettings settings, Integer... cics) {
        try {
            MediaGateway gateway = gateways.forTrunk("pstn", settings, List.of(cics));
            gateway.start(watcher);
            return gateway;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The next message has these parts, with its lines joined by {@code |}. */
    ScriptedDevice expects(String... parts) {
        assertThat(next()).contains(parts);
        return this;
    }

    String next() {
        passes(0);
        assertThat(unread).as("messages from the driver").isNotEmpty();
        String message = unread.remove();
        Matcher id = COMMAND_ID.matcher(message);
        if (id.find()) {
            lastId = id.group();
        }
        return id.replaceFirst("#").replaceAll("\r?\n", "|");
    }

    void expectsNothing() {
        passes(0);
        assertThat(unread).isEmpty();
    }

    void sends(String message) {
        sendsFrom(ADDRESS, message);
    }

    void sendsFrom(InetSocketAddress source, String message) {
        driver.onDatagram(source, WireText.write(message.replace("#", lastId).replace("|", "\r\n")));
        passes(0);
    }

    void passes(long milliseconds) {
        clock.advance(Duration.ofMillis(milliseconds));
    }

    /** Lets the command just read time out, and drops its retransmissions. */
    void ignoresIt() {
        String id = lastId;
        clock.advance(LINK.responseTimeout());
        unread.removeIf(message -> message.contains(id));
    }

    long count(Counter counter) {
        return environment.counters().get(counter);
    }

    void assertOnlyTheHeartbeatIsLeft(MediaGateway gateway) {
        expectsNothing();
        assertThat(gateway.openConnections()).isZero();
        assertThat(clock.pendingTimers()).isOne();
    }
}
