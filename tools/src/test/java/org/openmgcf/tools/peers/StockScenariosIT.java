package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SIPp's own scenarios, unchanged, against the gateway and the simulated exchange. */
class StockScenariosIT {
    private static final int CIRCUITS = 240;
    private static final int CALLS_AT_ONCE = 30;
    private static final int CALLS_A_SECOND = 100;

    @RegisterExtension
    final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({"udp, 1000", "tcp, 200"})
    void uacCallsTheExchange(String protocol, int calls) {
        Layout layout = Layout.over(protocol);
        Path config = layout.write(rig, CIRCUITS);
        var exchange = RunningExchange.answering(rig, config, "--quiet");
        var gateway = RunningGateway.start(rig, config).awaitReady();
        exchange.awaitReady();

        Sipp.calling(rig, "uac", layout.sip(), calls, Sipp.over(protocol), "-r", CALLS_A_SECOND, "-l", CALLS_AT_ONCE)
                .awaitEveryCallSuccessful();

        gateway.awaitNothingLeft();
        assertThat(gateway.metric("mgcf_calls_answered")).isEqualTo(calls);
        exchange.stopHavingAnswered(calls);
    }

    @ParameterizedTest
    @CsvSource({"udp, 1000", "tcp, 200"})
    void exchangeCallsUas(String protocol, int calls) {
        Layout layout = Layout.over(protocol);
        // The exchange waits for a free circuit, so a small trunk paces it on a busy machine.
        Path config = layout.write(rig, CALLS_AT_ONCE);
        Sipp uas = Sipp.answering(rig, "uas", layout.peer(), calls, Sipp.over(protocol));
        var gateway = RunningGateway.start(rig, config);

        RunningExchange.calling(rig, config, calls, "--quiet", "--rate", CALLS_A_SECOND, "--duration", "100ms")
                .awaitEveryCallPlaced(calls);

        uas.awaitEveryCallSuccessful();
        gateway.awaitNothingLeft();
        assertThat(gateway.metric("mgcf_calls_answered")).isEqualTo(calls);
    }
}
