package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Alice passes a telephone user on to Carol. The trunk has one circuit, so no transfer can get by with a second. */
abstract class Transfer {
    static final String CAROL = "+4989222222";

    @RegisterExtension
    final Rig rig = new Rig();

    final Layout layout = Layout.over("udp");
    RunningExchange exchange;
    RunningGateway gateway;

    @BeforeEach
    void startGatewayAndExchange() {
        Path config = layout.write(rig, 1);
        exchange = RunningExchange.answering(rig, config);
        gateway = RunningGateway.start(rig, config).awaitReady();
        exchange.awaitReady();
    }

    void assertCircuitOutlivedAlice() {
        gateway.awaitMetric("mgcf_sip_dialogs", 1);
        assertThat(gateway.circuits("answered")).isOne();
        assertThat(gateway.metric("mgcf_transfers_completed")).isOne();
    }

    void assertNothingLeft() {
        gateway.awaitNothingLeft();
        exchange.stopHavingAnswered(1);
    }

    static void saysAlerting(String fac) {
        assertThat(fac).containsIgnoringCase("alerting").doesNotContain("89222222");
    }

    static void saysActiveWithCarol(String fac) {
        assertThat(fac).containsIgnoringCase("active").contains("89222222");
    }
}
