package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Alice passes a telephone user on to Carol. The trunk has one circuit, so no transfer can get by with a second. */
class TransferIT {
    private static final String CAROL = "+4989222222";
    private static final int RTP_PCMA = 8;

    @RegisterExtension
    final Rig rig = new Rig();

    private final Layout layout = Layout.over("udp");
    private RunningExchange exchange;
    private RunningGateway gateway;

    @BeforeEach
    void startGatewayAndExchange() {
        Path config = layout.write(rig, 1);
        exchange = RunningExchange.answering(rig, config);
        gateway = RunningGateway.start(rig, config).awaitReady();
        exchange.awaitReady();
    }

    @Test
    void sippTransfersAfterConsultation() {
        Sipp carol = Sipp.answering(rig, "consulted-target.xml", layout.peer(), 1);
        Sipp alice = Sipp.calling(rig, "consulting-transferor.xml", layout.sip(), 1);
        String newCall = carol.awaitLogged();
        alice.awaitLogged();

        carol.cue(newCall);
        alice.awaitEveryCallSuccessful();
        assertCircuitOutlivedAlice();
        carol.cue(newCall);
        carol.awaitEveryCallSuccessful();

        assertNothingLeft();
        assertThat(exchange.received("CPG")).singleElement().asString().containsIgnoringCase("hold");
        assertThat(exchange.received("FAC"))
                .satisfiesExactly(TransferIT::saysAlerting, TransferIT::saysActiveWithCarol);
    }

    @Test
    void sippReplacesADialog() {
        Sipp alice = Sipp.calling(rig, "is-hung-up-on.xml", layout.sip(), 1);

        Sipp carol = Sipp.calling(rig, "replacing-party.xml", layout.sip(), 1, "-key", "replaces", alice.awaitLogged());
        alice.awaitEveryCallSuccessful();
        carol.awaitLogged();
        assertCircuitOutlivedAlice();
        carol.cueEveryCall();
        carol.awaitEveryCallSuccessful();

        assertNothingLeft();
        assertThat(exchange.received("FAC")).satisfiesExactly(TransferIT::saysActiveWithCarol);
    }

    @Test
    void baresipTransfersToAnotherBaresip() throws IOException {
        int carolsPort = Ports.free();
        startProxy(carolsPort);
        try (var alice = new Baresip(rig, RunningExchange.ALICE, Ports.free());
                var carol = new Baresip(rig, CAROL, carolsPort)) {
            alice.command("dial", atProxy(Sipp.TELEPHONE));
            alice.awaitEvent("CALL_ESTABLISHED");

            alice.command("transfer", atProxy(CAROL));
            assertThat(carol.awaitEvent("CALL_INCOMING").path("peeruri").asText())
                    .contains(Sipp.TELEPHONE);
            carol.command("accept", "");
            carol.awaitEvent("CALL_ESTABLISHED");
            assertThat(alice.awaitEvent("CALL_CLOSED").path("param").asText()).startsWith("Call transfer");
            assertCircuitOutlivedAlice();
            assertAudioReachesTheCircuit();

            carol.command("hangup", "");
            carol.awaitEvent("CALL_CLOSED");
            assertNothingLeft();
        }
        assertThat(exchange.received("FAC"))
                .satisfiesExactly(TransferIT::saysAlerting, TransferIT::saysActiveWithCarol);
    }

    private void startProxy(int carolsPort) {
        var kamailio = rig.start(
                List.of("kamailio", "-DD", "-E", "-Y", rig.folder()),
                List.of("-f", rig.write("proxy.cfg", Rig.resource("phones-proxy.cfg"))),
                List.of("-A", "LISTEN=udp:127.0.0.1:" + layout.peer()),
                List.of("-A", "GATEWAY=\"sip:127.0.0.1:" + layout.sip() + "\""),
                List.of("-A", "TARGET=\"sip:127.0.0.1:" + carolsPort + "\""),
                List.of("-A", "TARGET_NUMBER=\"" + CAROL + "\""));
        Ports.awaitBound(layout.peer(), kamailio);
    }

    private String atProxy(String number) {
        return "sip:" + number + "@127.0.0.1:" + layout.peer();
    }

    private void assertCircuitOutlivedAlice() {
        gateway.awaitMetric("mgcf_sip_dialogs", 1);
        assertThat(gateway.circuits("answered")).isOne();
        assertThat(gateway.metric("mgcf_transfers_completed")).isOne();
    }

    private void assertAudioReachesTheCircuit() throws IOException {
        try (var converter = new DatagramSocket(layout.rtp(), InetAddress.getLoopbackAddress())) {
            var rtp = new byte[1500];
            converter.setSoTimeout((int) Await.PATIENCE.toMillis());
            converter.receive(new DatagramPacket(rtp, rtp.length));
            assertThat(rtp[1] & 0x7F).as("payload type").isEqualTo(RTP_PCMA);
        }
    }

    private void assertNothingLeft() {
        gateway.awaitNothingLeft();
        exchange.stopHavingAnswered(1);
    }

    private static void saysAlerting(String fac) {
        assertThat(fac).containsIgnoringCase("alerting").doesNotContain("89222222");
    }

    private static void saysActiveWithCarol(String fac) {
        assertThat(fac).containsIgnoringCase("active").contains("89222222");
    }
}
