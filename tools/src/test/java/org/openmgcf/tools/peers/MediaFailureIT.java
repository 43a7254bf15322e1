package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** osmo-mgw or the gateway gets SIGKILL while calls are up, and is started again. */
class MediaFailureIT {
    private static final int CIRCUITS = 20;
    private static final int TALKERS = 4;

    @RegisterExtension
    final Rig rig = new Rig();

    private final Layout layout = Layout.over("udp");
    private OsmoMgw mgw;
    private Path config;
    private RunningExchange exchange;
    private RunningGateway gateway;
    private Sipp talkers;

    @BeforeEach
    void bringCallsUp() {
        mgw = new OsmoMgw(rig);
        config = MediaLayout.write(rig, layout, CIRCUITS, mgw.settings());
        exchange = RunningExchange.answering(rig, config);
        gateway = RunningGateway.start(rig, config).awaitReady();
        gateway.awaitMetric("mgcf_circuits_free", CIRCUITS);
        exchange.awaitReady();
        talkers = Sipp.calling(rig, "is-hung-up-on.xml", layout.sip(), TALKERS, "-l", TALKERS);
        talkers.awaitLogged(TALKERS);
        assertThat(mgw.connections()).isGreaterThanOrEqualTo(2 * TALKERS);
    }

    @Test
    void deadMediaGatewayHasItsCallsClearedAndItsCircuitsBlockedUntilItReturns() throws Exception {
        Sipp traffic =
                Sipp.calling(rig, "a-law-uac.xml", layout.sip(), 100_000, "-r", 10, "-d", 500, "-l", CIRCUITS / 2);
        awaitMoreAnsweredCalls();
        int blockings = exchange.received("CGB").size();
        int unblockings = exchange.received("CGU").size();

        mgw.kill();

        talkers.awaitEveryCallSuccessful();
        awaitHardwareSupervision("CGB", blockings);
        gateway.awaitMetric("mgcf_circuits_free", 0);
        gateway.awaitMetric("mgcf_media_connections{", 0);
        try (var caller = TonePhone.mute(RunningExchange.ALICE, Ports.free())) {
            caller.calls(layout.sip(), 503);
        }

        mgw.start();

        awaitHardwareSupervision("CGU", unblockings);
        awaitMoreAnsweredCalls();
        // SIPp then places no more calls, and lets the others end.
        rig.start("sh", "-c", "kill -USR1 " + traffic.program().pid()).awaitSuccess(Await.PATIENCE);
        traffic.awaitEnd();
        assertEveryCircuitWorksAndNothingIsLeft();
    }

    @Test
    void mediaGatewayThatRestartsAtOnceHasItsCallsCleared() {
        mgw.kill();
        mgw.start();

        talkers.awaitEveryCallSuccessful();
        assertEveryCircuitWorksAndNothingIsLeft();
    }

    @Test
    void restartedGatewayRemovesTheConnectionsThatItLeft() {
        gateway.program().close();
        assertThat(mgw.connections()).isGreaterThanOrEqualTo(2 * TALKERS);

        gateway = RunningGateway.start(rig, config).awaitReady();

        assertEveryCircuitWorksAndNothingIsLeft();
    }

    private void awaitMoreAnsweredCalls() {
        long before = gateway.metric("mgcf_calls_answered");
        Await.until(() -> assertThat(gateway.metric("mgcf_calls_answered")).isGreaterThan(before + 5));
    }

    private void awaitHardwareSupervision(String type, int earlier) {
        Await.until(() -> assertThat(exchange.received(type).stream().skip(earlier))
                .isNotEmpty()
                .allSatisfy(message -> assertThat(message).containsIgnoringCase("hardware")));
    }

    private void assertEveryCircuitWorksAndNothingIsLeft() {
        awaitIdle();
        Sipp everyCircuit = Sipp.calling(rig, "hangs-up-on-cue.xml", layout.sip(), CIRCUITS, "-r", 20, "-l", CIRCUITS);
        everyCircuit.awaitLogged(CIRCUITS);
        everyCircuit.cueEveryCall();
        everyCircuit.awaitEveryCallSuccessful();
        awaitIdle();
        exchange.stop();
    }

    private void awaitIdle() {
        gateway.awaitNothingLeft();
        gateway.awaitMetric("mgcf_circuits_free", CIRCUITS);
        Await.until(() -> assertThat(mgw.connections()).isZero());
    }
}
