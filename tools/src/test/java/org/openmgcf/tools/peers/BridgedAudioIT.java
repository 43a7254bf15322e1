package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openmgcf.tools.audio.Hearing;
import org.openmgcf.tools.exchange.CircuitAudio;

/** Who hears whom through the real osmo-mgw. Alice and Carol are SIP phones, and Bob is on circuit 1. */
class BridgedAudioIT {
    private static final int ALICE_HERTZ = 600;
    private static final int CAROL_HERTZ = 800;
    private static final String CAROL = "+4989222222";
    private static final String CAROL_URI = "sip:" + CAROL + "@ims.example.net;user=phone";

    @RegisterExtension
    final Rig rig = new Rig();

    private final Layout layout = Layout.over("udp");

    @AutoClose
    private TonePhone alice;

    @AutoClose
    private TonePhone carol;

    private OsmoMgw mgw;
    private Path config;
    private RunningGateway gateway;
    private RunningExchange exchange;

    @BeforeEach
    void startMediaGatewayAndPhones() throws Exception {
        mgw = new OsmoMgw(rig);
        config = MediaLayout.write(rig, layout, 1, mgw.settings());
        alice = new TonePhone(RunningExchange.ALICE, Ports.free(), ALICE_HERTZ);
        carol = new TonePhone(CAROL, layout.peer(), CAROL_HERTZ);
    }

    @Test
    void bothPartiesAreHeardInACallFromSip() throws Exception {
        aliceTalksToBob();

        alice.hangsUp();

        assertNothingLeft();
        stopExchange();
    }

    @Test
    void bothPartiesAreHeardInACallFromTheExchange() throws Exception {
        gateway = RunningGateway.start(rig, config);
        exchange = RunningExchange.answering(rig, config, "--call", CAROL, "--duration", "600s");

        carol.responds(200);

        bobTalksTo(carol, CAROL_HERTZ);
        carol.fallsSilent();
        bobHears(Hearing.NOTHING);
        carol.hangsUp();
        assertNothingLeft();
        exchange.awaitEveryCallPlaced(1);
    }

    @Test
    void blindTransferMovesTheAudioToTheTarget() throws Exception {
        aliceTalksToBob();

        alice.refersTo(CAROL_URI);
        alice.hangsUp();
        carol.responds(200);

        bobTalksToCarolAlone();
        carol.hangsUp();
        assertNothingLeft();
        stopExchange();
    }

    @Test
    void consultativeTransferMovesTheAudioWhileTheTransferorStays() throws Exception {
        aliceTalksToBob();
        alice.holds();
        alice.hears(Hearing.NOTHING);

        alice.refersTo(CAROL_URI + "?Replaces=consultation%3Bto-tag%3Dc%3Bfrom-tag%3Da");
        carol.gets("Replaces: consultation;");
        carol.responds(200);

        alice.gets("NOTIFY sip:", "SIP/2.0 200");
        bobTalksToCarolAlone();
        alice.hangsUp();
        carol.hangsUp();
        assertNothingLeft();
        stopExchange();
    }

    @Test
    void failedTransferGivesTheAudioBackToTheTransferor() throws Exception {
        aliceTalksToBob();
        alice.refersTo(CAROL_URI);
        bobHears(Hearing.NOTHING);

        carol.responds(486);

        alice.gets("NOTIFY sip:", "SIP/2.0 486");
        bobTalksTo(alice, ALICE_HERTZ);
        alice.hangsUp();
        assertNothingLeft();
        stopExchange();
    }

    @Test
    void localTransferLetsTwoCircuitsHearEachOther() throws Exception {
        config = MediaLayout.write(rig, layout, 2, mgw.settings() + ", selection: ascending");
        Files.writeString(config, "transfer: {local: true}", StandardOpenOption.APPEND);
        aliceTalksToBob();

        alice.refersTo(CAROL_URI);
        alice.hangsUp();

        hears(1, Hearing.of(CircuitAudio.HERTZ));
        hears(2, Hearing.of(CircuitAudio.HERTZ));
        gateway.program().terminate();
        gateway.program().awaitSuccess(Await.PATIENCE);
        assertThat(mgw.connections()).isZero();
        hears(1, Hearing.NOTHING);
        hears(2, Hearing.NOTHING);
        exchange.stopHavingAnswered(2);
    }

    private void aliceTalksToBob() throws Exception {
        gateway = RunningGateway.start(rig, config);
        exchange = RunningExchange.answering(rig, config);
        gateway.awaitReady().awaitMetric("mgcf_circuits_free", gateway.circuits("idle"));
        exchange.awaitReady();
        alice.calls(layout.sip(), 200);
        bobTalksTo(alice, ALICE_HERTZ);
    }

    private void bobTalksTo(TonePhone phone, int hertz) {
        bobHears(Hearing.of(hertz));
        phone.hears(Hearing.of(CircuitAudio.HERTZ));
        assertThat(mgw.connections()).isEqualTo(2);
    }

    /** Alice is still sending, to the port that Carol now uses. */
    private void bobTalksToCarolAlone() {
        bobTalksTo(carol, CAROL_HERTZ);
        alice.hears(Hearing.NOTHING);
        carol.fallsSilent();
        bobHears(Hearing.NOTHING);
    }

    private void bobHears(Hearing expected) {
        hears(1, expected);
    }

    private void hears(int cic, Hearing expected) {
        Await.until(() -> assertThat(exchange.program().output().lines())
                .filteredOn(line -> line.startsWith("CIC " + cic + " hears "))
                .last()
                .isEqualTo("CIC " + cic + " hears " + expected));
    }

    /** Its summary must be its last line, so the tone has to fade first. */
    private void stopExchange() {
        bobHears(Hearing.NOTHING);
        exchange.stopHavingAnswered(1);
    }

    private void assertNothingLeft() {
        gateway.awaitNothingLeft();
        assertThat(mgw.connections()).isZero();
    }
}
