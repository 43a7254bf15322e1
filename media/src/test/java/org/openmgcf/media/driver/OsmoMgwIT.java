package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.testkit.Program;
import org.openmgcf.testkit.Tshark;

/** The bridge driver against the real osmo-mgw, with RTP. */
class OsmoMgwIT {
    /** Its own loopback address, because osmo-mgw's two management ports are fixed. */
    static final String HOST = "127.0.24.27";

    final InetSocketAddress address = ScriptedDevice.at(HOST, LiveDriver.freePort());
    final Party circuit = new Party();
    final Party alice = new Party();
    final Party bob = new Party();

    @TempDir
    Path folder;

    Program mgw;

    OsmoMgwIT() throws IOException {}

    @BeforeEach
    void startMgw() throws IOException {
        Files.writeString(folder.resolve("mgw.cfg"), """
                log stderr
                 logging level set-all notice
                line vty
                 bind HOST
                ctrl
                 bind HOST
                mgcp
                 bind ip HOST
                 bind port PORT
                 rtp bind-ip HOST
                 rtp port-range 24000 24101
                 number endpoints 2
                """.replace("HOST", HOST)
                .replace("PORT", String.valueOf(address.getPort())));
        mgw = Program.start(folder, List.of("osmo-mgw", "-c", "mgw.cfg"));
        mgw.awaitText("Configured for MGCP", LiveDriver.PATIENCE);
    }

    @AfterEach
    void stop() {
        mgw.close();
        Stream.of(circuit, alice, bob).forEach(party -> party.socket.close());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rtpbridge/*@mgw", "rtpbridge/{cic}@mgw"})
    void audioFollowsEarlyMediaAnswerHoldAndTransfer(String endpoints) throws IOException {
        try (LiveDriver driver = start(endpoints)) {
            MediaConnection call = driver.connect(1, Codec.PCMU, Codec.PCMA);
            aim(driver, call);
            assertThat(alice.isHeardBy(circuit)).isFalse();

            driver.thread.runAndWait(call::playRingingTone);
            change(driver, call, alice.stream().limitedTo(true, false), circuit, alice);
            assertThat(alice.isHeardBy(circuit)).isFalse();

            change(driver, call, alice.stream(), alice, circuit);
            assertThat(circuit.isHeardBy(alice)).isTrue();
            assertThat(alice.send(circuit, 96))
                    .as("payload type of DTMF at the circuit")
                    .isEqualTo(101);

            change(driver, call, bob.stream(), bob, circuit);
            assertThat(circuit.isHeardBy(bob)).isTrue();
            assertThat(alice.isHeardBy(circuit)).isFalse();
            assertThat(circuit.isHeardBy(alice)).isFalse();

            driver.thread.runAndWait(() -> call.join(bob.stream().limitedTo(false, false)));
            driver.await(() -> !bob.isHeardBy(circuit));
            assertThat(circuit.isHeardBy(bob)).isFalse();

            driver.thread.runAndWait(() -> call.loopBack(true));
            driver.await(() -> circuit.isHeardBy(circuit));
            change(driver, call, alice.stream(), circuit, alice);

            driver.hangUp(call);
            assertThat(circuit.isHeardBy(alice)).isFalse();
            assertThat(driver.heard.events).containsExactly("out [1, 2]", "in [1, 2]", "ready");
            assertThat(Tshark.of(
                                    folder,
                                    "mgcp",
                                    driver.tapped.stream()
                                            .map(message -> message.octets().toArray())
                                            .toList())
                            .complaints())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rtpbridge/*@mgw", "rtpbridge/{cic}@mgw"})
    void connectionsOfAnEarlierRunAreRemovedFromAFullDevice(String endpoints) throws IOException {
        try (LiveDriver earlier = start(endpoints)) {
            MediaConnection call = earlier.connect(1, Codec.PCMA);
            aim(earlier, call);
            change(earlier, call, alice.stream(), alice, circuit);
            earlier.connect(2, Codec.CLEARMODE);
        }
        try (LiveDriver driver = start(endpoints)) {
            assertThat(alice.isHeardBy(circuit)).isFalse();
            driver.connect(1, Codec.PCMA);
            driver.connect(2, Codec.PCMA);
        }
    }

    @Test
    void restartBetweenHeartbeatsFailsTheCallAndTheNextOneWorks() throws IOException {
        try (LiveDriver driver = start("rtpbridge/*@mgw")) {
            driver.connect(1, Codec.PCMA);
            mgw.close();
            startMgw();
            driver.await(() -> driver.heard.events.contains("REFUSED") && driver.gateway.openConnections() == 0);
            driver.awaitService();
            MediaConnection call = driver.connect(1, Codec.PCMA);
            aim(driver, call);
            change(driver, call, alice.stream(), alice, circuit);
            driver.hangUp(call);
        }
    }

    private LiveDriver start(String endpoints) throws IOException {
        var driver = new LiveDriver(new MediaSettings.MgcpBridge(
                LiveDriver.linkTo(address),
                NamePattern.of(endpoints),
                "127.0.0.1",
                circuit.socket.getLocalPort() - 2,
                Codec.PCMA,
                List.of(Codec.PCMA, Codec.CLEARMODE),
                true));
        driver.awaitService();
        return driver;
    }

    /** The circuit's side is the last that osmo-mgw has named. */
    private void aim(LiveDriver driver, MediaConnection call) {
        alice.target = driver.thread.ask(call::local).orElseThrow().address().port();
        bob.target = alice.target;
        circuit.target = Pattern.compile("m=audio (240\\d\\d) ")
                .matcher(driver.transcript())
                .results()
                .map(found -> Integer.parseInt(found.group(1)))
                .filter(port -> port != alice.target)
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    private static void change(
            LiveDriver driver, MediaConnection call, MediaStream stream, Party speaker, Party listener) {
        driver.thread.runAndWait(() -> call.join(stream));
        driver.await(() -> speaker.isHeardBy(listener));
    }

    private static final class Party {
        final DatagramSocket socket = new DatagramSocket(ScriptedDevice.at("127.0.0.1", 0));
        int target;
        int sequence;

        Party() throws IOException {
            socket.setSoTimeout(150);
        }

        MediaStream stream() {
            return new MediaStream(
                    new MediaAddress("127.0.0.1", socket.getLocalPort()),
                    MediaFormat.of(Codec.PCMA),
                    Optional.of(new TelephoneEvent("96", 8000)),
                    true,
                    true);
        }

        boolean isHeardBy(Party listener) {
            return send(listener, 8) == 8;
        }

        /** The payload type with which this very packet arrives, or -1. */
        int send(Party listener, int payloadType) {
            sequence++;
            long mark = (long) socket.getLocalPort() << 32 | sequence;
            byte[] packet = ByteBuffer.allocate(172)
                    .put((byte) 0x80)
                    .put((byte) payloadType)
                    .putShort((short) sequence)
                    .putInt(160 * sequence)
                    .putInt(socket.getLocalPort())
                    .putLong(mark)
                    .array();
            var arrived = ByteBuffer.allocate(200);
            try {
                socket.send(new DatagramPacket(packet, packet.length, ScriptedDevice.at(HOST, target)));
                while (arrived.getLong(12) != mark) {
                    listener.socket.receive(new DatagramPacket(arrived.array(), arrived.capacity()));
                }
                return arrived.get(1) & 0x7F;
            } catch (SocketTimeoutException e) {
                return -1;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
