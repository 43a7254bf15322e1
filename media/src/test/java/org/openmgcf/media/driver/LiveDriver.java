package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.media.Codec;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.socket.UdpDatagrams;

/** A driver on a real socket and the real clock, with circuits 1 and 2. */
final class LiveDriver implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(20);

    final CallThread thread = new CallThread("driver");
    final List<WireMessage> tapped = new CopyOnWriteArrayList<>();
    final HeardEvents heard = new HeardEvents();
    final Environment environment = Environment.live(thread, tapped::add);
    final MediaGateway gateway;
    final int port;

    LiveDriver(MediaSettings settings) throws IOException {
        var gateways = new MediaGateways(environment, new UdpDatagrams(thread, environment));
        gateway = gateways.forTrunk("pstn", settings, List.of(1, 2));
        port = gateways.localAddresses().get(0).getPort();
        thread.runAndWait(() -> gateway.start(heard));
    }

    static ControlLink linkTo(InetSocketAddress device) {
        return new ControlLink(
                device, ScriptedDevice.at("127.0.0.1", 0), Duration.ofSeconds(3), Duration.ofMillis(300));
    }

    static int freePort() throws IOException {
        try (var socket = new DatagramSocket(ScriptedDevice.at("127.0.0.1", 0))) {
            return socket.getLocalPort();
        }
    }

    void awaitService() {
        await(() -> !heard.events.isEmpty() && heard.outOfService.isEmpty());
    }

    MediaConnection connect(int cic, Codec... codecs) {
        MediaConnection connection = thread.ask(() -> gateway.connect(cic, List.of(codecs), heard));
        await(() -> connection.local().isPresent());
        return connection;
    }

    void hangUp(MediaConnection connection) {
        thread.runAndWait(connection::close);
        await(() -> gateway.openConnections() == 0);
    }

    /** Asks on the call thread. */
    void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!thread.ask(condition::getAsBoolean)) {
            assertThat(deadline - System.nanoTime())
                    .as(() -> "time left after " + heard.events + transcript())
                    .isPositive();
            LockSupport.parkNanos(10_000_000);
        }
    }

    String transcript() {
        return tapped.stream()
                .map(message -> new String(message.octets().toArray(), StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public void close() {
        thread.close();
    }
}
