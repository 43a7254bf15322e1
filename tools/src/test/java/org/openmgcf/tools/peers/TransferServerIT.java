package org.openmgcf.tools.peers;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SIPp's stock scenarios call each other through the transfer server. */
class TransferServerIT {
    private static final int CALLS = 100;

    @RegisterExtension
    final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp"})
    void everyCallPasses(String protocol) {
        Layout layout = Layout.over(protocol);
        Path config = rig.write("server.yaml", """
                transfer-server:
                  listen: [%1$s://127.0.0.1:%2$d]
                  peers: [{name: scscf, address: "%1$s://127.0.0.1:%3$d"}]
                  users: [{identities: "+4930*"}]
                  routes: [{for: "+", to: scscf}]
                numbering: {country-code: 49}
                timers: {sip-t1: 4s}
                admin: {listen: "127.0.0.1:%4$d"}
                """.formatted(protocol, layout.sip(), layout.peer(), layout.admin()));
        Sipp callee = Sipp.answering(rig, "uas", layout.peer(), CALLS, Sipp.over(protocol));
        RunningGateway server = RunningGateway.start(rig, config);
        server.program().awaitText("Started", Await.PATIENCE);

        Sipp.calling(rig, "uac", layout.sip(), CALLS, Sipp.over(protocol), "-r", 50, "-l", 50)
                .awaitEveryCallSuccessful();

        callee.awaitEveryCallSuccessful();
        server.awaitMetric("mgcf_server_calls_answered_total", CALLS);
        server.awaitNothingLeft();
    }
}
