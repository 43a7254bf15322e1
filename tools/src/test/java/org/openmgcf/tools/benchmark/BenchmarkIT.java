package org.openmgcf.tools.benchmark;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openmgcf.testkit.Program;

/** The benchmark's scenarios still complete their calls. No figure is judged. */
class BenchmarkIT {
    private static final Load LOAD = new Load(20, ofMillis(500));

    @TempDir
    Path folder;

    @BeforeAll
    static void findLauncher() {
        System.setProperty("mgcf.home", Program.projectFile("").toString());
    }

    @Test
    void gatewayCompletesEveryKindOfCall() {
        var delay = new SetUpDelay();
        try (var lab = new Lab(folder);
                var gateway = new GatewayUnderTest(lab, 1, delay)) {
            assertThat(Arrays.stream(delay.measure(gateway, LOAD)))
                    .hasSize(10)
                    .allMatch(millis -> millis > 0 && Double.isFinite(millis));
            assertThat(Traffic.fromExchange(gateway, LOAD)).isEqualTo(10);
            assertThat(Traffic.withTransfers(gateway, LOAD)).isEqualTo(10);
            Lab.await(
                    () -> gateway.busyCircuits()
                                    + gateway.metric("mgcf_sip_dialogs")
                                    + gateway.metric("mgcf_media_connections")
                            == 0,
                    "nothing to be left");
        }
    }

    @Test
    void soDoTheTransferServerKamailioAndSippAlone() {
        try (var lab = new Lab(folder);
                var kamailio = new Kamailio(lab, 1);
                var server = new ServerUnderTest(lab);
                var callee = new BareCallee(lab)) {
            assertThat(server.offer(LOAD).completed()).isEqualTo(10);
            assertThat(server.answered()).isEqualTo(10);
            server.settle();
            assertThat(kamailio.offer(LOAD).completed()).isEqualTo(10);
            assertThat(callee.offer(LOAD).completed()).isEqualTo(10);
        }
    }
}
