package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openmgcf.testkit.Program;

/** The gateways of {@code config/pair-a.yaml} and {@code pair-b.yaml}. {@link KernelSctpIT} runs this. */
class PairScenarios {
    private static final int CALLS = 10;

    /** These files keep the standard T1, which a slow guest can overrun. */
    private static final List<String> DESPITE_REPEATED_INVITES = List.of("-default_behaviors", "all,-abortunexp");

    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void callsPassBothWaysFromSipOverIsupToSip() {
        List<RunningGateway> gateways = List.of(
                RunningGateway.start(rig, Program.projectFile("config/pair-a.yaml")),
                RunningGateway.start(rig, Program.projectFile("config/pair-b.yaml")));
        List<Sipp> called = List.of(
                Sipp.answering(rig, "uas", 5070, CALLS, DESPITE_REPEATED_INVITES),
                Sipp.answering(rig, "uas", 5072, CALLS, DESPITE_REPEATED_INVITES));
        gateways.forEach(RunningGateway::awaitReady);

        Sipp.calling(rig, "uac", 5060, CALLS, "-l", 2).awaitEveryCallSuccessful();
        Sipp.calling(rig, "uac", 5062, CALLS, "-l", 2).awaitEveryCallSuccessful();

        called.forEach(Sipp::awaitEveryCallSuccessful);
        for (RunningGateway gateway : gateways) {
            gateway.awaitNothingLeft();
            assertThat(gateway.metric("mgcf_calls_answered")).isEqualTo(2 * CALLS);
        }
    }
}
