package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.openmgcf.media.driver.ScriptedDevice.A_LAW;
import static org.openmgcf.media.driver.ScriptedDevice.LINK;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.media.Codec;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.Datagrams;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.media.control.WireText;
import org.openmgcf.media.socket.UdpDatagrams;

class MediaGatewaysTest {
    final ScriptedDevice device = new ScriptedDevice();

    @Test
    void trunksOfOneDeviceShareItsHeartbeatAndAnotherDeviceFailsAlone() {
        var other = ScriptedDevice.at("192.0.2.2", 2427);
        device.start(mgcp(LINK, "ds/{cic}@mgw"), 1);
        device.start(mgcp(LINK, "ds/{cic}@mgw"), 2);
        device.start(mgcp(ControlLink.of(other, LINK.listen()), "ds/{cic}@mgw"), 3);
        device.expects("AUEP # ds/1@mgw").sends("200 # OK");
        assertThat(device.destinations).startsWith(LINK.device(), other);
        device.expects("AUEP # ds/3@mgw").expects("DLCX # ds/1@mgw").sends("200 # OK");
        device.expects("DLCX # ds/2@mgw").sends("200 # OK");
        device.passes(4000);
        assertThat(device.watcher.outOfService).containsExactly(3);
        assertThat(device.gateways.localAddresses()).hasSize(1);
    }

    @Test
    void largeTrunkIsCleanedSixteenCircuitsAtATime() {
        device.start(
                mgcp(LINK, "ds/{cic}@mgw"), IntStream.range(0, 4096).boxed().toArray(Integer[]::new));
        device.expects("AUEP").sends("200 # OK");
        assertThat(device.unread).hasSize(16);
        while (!device.unread.isEmpty()) {
            device.expects("DLCX").sends("200 # OK");
        }
        assertThat(device.watcher.events).hasSize(2);
        assertThat(device.watcher.outOfService).isEmpty();
    }

    @Test
    void laterRunStartsBeyondTheTransactionIdsOfAnEarlierOne() {
        var later = new ScriptedDevice();
        later.passes(1000);
        for (ScriptedDevice run : List.of(device, later)) {
            run.start(mgcp(LINK, "ds/{cic}@mgw"), 1);
            run.expects("AUEP");
        }
        assertThat(Long.parseLong(later.lastId) - Long.parseLong(device.lastId)).isEqualTo(20_000);
    }

    @Test
    void watcherThatThrowsStillHearsOfTheOtherCircuits() {
        device.start(mgcp(LINK, "ds/{cic}@mgw"), 1, 2);
        device.expects("AUEP").sends("200 # OK");
        device.expects("DLCX").sends("200 # OK");
        device.watcher.throwsAfter("out [1]");
        device.expects("DLCX").sends("200 # OK");
        device.sends("RSIP 1 ds/1@mgw MGCP 1.0|RM: forced|.|RSIP 2 ds/2@mgw MGCP 1.0|RM: forced|");
        assertThat(device.watcher.outOfService).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "rtpbridge/*@mgw, rtpbridge/{cic}@mgw",
        "rtpbridge/{cic}@mgw, rtpbridge/$@mgw",
        "rtpbridge/*@mgw, rtpbridge/$@mgw",
        "rtpbridge/*@mgw, *@mgw"
    })
    void wildcardWhoseCleanUpWouldDeleteAnotherTrunksCallsIsRefused(String first, String second) {
        device.start(bridge(first), 1);
        device.start(bridge(first), 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.start(bridge(second), 3))
                .withMessageContaining("the same wildcard");
    }

    @Test
    void twoCircuitsCannotHaveOneName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.start(mgcp(LINK, "ds/{slot}@mgw"), 1, 33))
                .withMessageContaining("CIC 33 of trunk pstn is ds/1@mgw");
    }

    @ParameterizedTest
    @CsvSource({
        "ds/{port}@mgw, unknown placeholder",
        "ds/1@mgw, the same name",
        "ds/{span}@mgw, the same name",
        "ds {cic}@mgw, only letters",
        "ds/{cic}, the gateway's domain",
        "ds/*@mgw, only an RTP bridge",
        "*/{cic}@mgw, both a wildcard and a placeholder"
    })
    void badPatternIsExplained(String pattern, String explanation) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mgcp(LINK, pattern))
                .withMessageContaining(explanation);
    }

    @Test
    void addressInUseIsNamedAndClosingFreesIt() throws IOException {
        try (var thread = new CallThread("test");
                var second = new UdpDatagrams(thread, device.environment)) {
            InetSocketAddress taken;
            try (var first = new UdpDatagrams(thread, device.environment)) {
                taken = first.bind(ScriptedDevice.at("127.0.0.1", 0), WireMessage.Protocol.MGCP)
                        .localAddress();
                assertThatIOException()
                        .isThrownBy(() -> second.bind(taken, WireMessage.Protocol.H248))
                        .withMessageContaining("127.0.0.1:" + taken.getPort());
            }
            assertThat(second.bind(taken, WireMessage.Protocol.H248).localAddress())
                    .isEqualTo(taken);
        }
    }

    @Test
    void tapThatThrowsCostsNoDatagram() throws Exception {
        Tap broken = message -> {
            throw new IllegalStateException("A fault in the tap");
        };
        try (var thread = new CallThread("test");
                var datagrams = new UdpDatagrams(thread, Environment.live(thread, broken))) {
            Datagrams.Socket socket = datagrams.bind(ScriptedDevice.at("127.0.0.1", 0), WireMessage.Protocol.MGCP);
            var heard = new CompletableFuture<Octets>();
            thread.runAndWait(() -> socket.start((from, datagram) -> heard.complete(datagram)));
            thread.runAndWait(() -> socket.send(socket.localAddress(), WireText.write("200 1")));
            assertThat(heard.get(30, TimeUnit.SECONDS)).isEqualTo(WireText.write("200 1"));
        }
    }

    private static MediaSettings bridge(String pattern) {
        return new MediaSettings.MgcpBridge(
                LINK, NamePattern.of(pattern), "192.0.2.9", 40000, Codec.PCMA, A_LAW, false);
    }

    private static MediaSettings mgcp(ControlLink link, String pattern) {
        return new MediaSettings.Mgcp(link, NamePattern.of(pattern), A_LAW, false);
    }
}
