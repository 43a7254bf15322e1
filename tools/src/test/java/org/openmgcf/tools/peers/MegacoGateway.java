package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.openmgcf.testkit.Program;

/** The media gateway on Erlang/OTP's megaco stack, seen through what it prints. It carries no RTP. */
final class MegacoGateway {
    private static final String SCRIPT = "media/src/test/resources/megaco-gateway.escript";
    private static final int VERSION = 2;

    private final Rig rig;
    private final String form;
    private final int port = Ports.free();
    private final int controllerPort = Ports.free();
    private Program program;

    /** @param form in which both ends write: {@code long} or {@code compact} */
    MegacoGateway(Rig rig, String form) {
        this.rig = rig;
        this.form = form;
    }

    /** The value of {@code trunks.media} that attaches it. */
    String settings() {
        return """
                {type: h248, gateway: "127.0.0.1:%d", listen: "127.0.0.1:%d", endpoint: "tdm/{cic}", form: %s}""".formatted(port, controllerPort, form);
    }

    /** Starts it, and returns when its ServiceChange has been accepted. The controller must be listening. */
    void register() {
        program = rig.start(
                "escript", Program.projectFile(SCRIPT), "serve", port, controllerPort, form, VERSION, "register");
        program.awaitText("registered with version " + VERSION, Await.PATIENCE);
    }

    /** As megaco has understood them, in the compact form. */
    List<String> requests() {
        return lines("received ");
    }

    void awaitContexts(int count) {
        Await.until(() -> assertThat(lines("contexts: ")).last().isEqualTo("contexts: " + count));
    }

    void assertNoSyntaxError() {
        assertThat(program.output()).doesNotContain("error");
    }

    private List<String> lines(String start) {
        return program.output().lines().filter(line -> line.startsWith(start)).toList();
    }
}
