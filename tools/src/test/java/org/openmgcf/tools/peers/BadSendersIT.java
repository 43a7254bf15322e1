package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openmgcf.testkit.Program;
import org.openmgcf.tools.peers.BadSender.Habit;

/** More bad connections than the gateway has room for, from the host whose calls must go on. */
class BadSendersIT {
    private static final String LITTLE_MEMORY =
            "JAVA_OPTS=-Xmx64m -XX:MaxDirectMemorySize=64m -XX:+ExitOnOutOfMemoryError"
                    + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    private static final int CALLS = 200;
    private static final int ASSOCIATIONS_OF_A_LINK = 16;

    @RegisterExtension
    final Rig rig = new Rig();

    private final List<BadSender> senders = new ArrayList<>();
    private final Layout layout = Layout.over("tcp");
    private final int spareLink = Ports.free();
    private RunningExchange exchange;
    private Program program;
    private RunningGateway gateway;

    @AfterEach
    void closeSenders() throws IOException {
        for (BadSender sender : senders) {
            sender.close();
        }
    }

    @Test
    void slowOversizedAndIdleSendersAreCutOffWhileEveryCallSucceeds() throws IOException {
        Sipp caller = startCalls();

        connect(Habit.DEAF, 4, layout.sip());
        connect(Habit.ENDLESS_HEAD, 50, layout.sip());
        connect(Habit.HUGE_BODY, 50, layout.sip());
        connect(Habit.IDLE, 300, layout.sip());
        connect(Habit.SLOW, 900, layout.sip());

        awaitCutOffOfAllBut(0);
        everyCallSucceeds(caller);
        assertThat(gateway.metric("mgcf_sip_oversized")).isEqualTo(100);
    }

    /** An association may stay ASP-DOWN for as long as it likes, so a link only limits how many do. */
    @Test
    void soAreThoseOfTheAdminInterfaceAndOfAListeningLink() throws IOException {
        Sipp caller = startCalls();

        connect(Habit.HUGE_M3UA, 50, spareLink);
        connect(Habit.IDLE, 100, spareLink);
        connect(Habit.SLOW_M3UA, 100, spareLink);
        connect(Habit.HUGE_HTTP, 50, layout.admin());
        connect(Habit.IDLE, 300, layout.admin());
        connect(Habit.SLOW_HTTP, 300, layout.admin());

        assertThat(gateway.metric("mgcf_calls_answered_total")).isPositive();
        awaitCutOffOfAllBut(ASSOCIATIONS_OF_A_LINK);
        everyCallSucceeds(caller);
    }

    private Sipp startCalls() {
        exchange = RunningExchange.answering(rig, layout.write(rig, CALLS), "--quiet");
        String spare = "{name: spare, transport: tcp, listen: \"127.0.0.1:" + spareLink + "\"}, ";
        Path config = rig.write("with-spare-link.yaml", layout.yaml(CALLS).replace("links: [", "links: [" + spare));
        program = rig.launch(Path.of("env"), LITTLE_MEMORY, Program.projectFile("bin/mgcf"), "run", "--config", config);
        gateway = new RunningGateway(program, layout.admin());
        program.awaitText("Started", Await.PATIENCE);
        Await.until(() -> assertThat(gateway.metric("mgcf_circuits_free")).isEqualTo(CALLS));
        exchange.awaitReady();
        Sipp caller = Sipp.calling(rig, "uac", layout.sip(), CALLS, Sipp.over("tcp"), "-r", 25, "-d", 3000);
        Await.until(
                () -> assertThat(gateway.metric("mgcf_calls_answered_total")).isPositive());
        return caller;
    }

    private void awaitCutOffOfAllBut(int left) {
        Await.until(() -> {
            senders.forEach(BadSender::goOn);
            assertThat(senders).filteredOn(sender -> !sender.isCutOff()).hasSizeLessThanOrEqualTo(left);
        });
    }

    private void everyCallSucceeds(Sipp caller) {
        caller.awaitEveryCallSuccessful();
        gateway.awaitNothingLeft();
        exchange.stopHavingAnswered(CALLS);
        assertThat(program.errors()).doesNotContain("ERROR", "memory");
    }

    private void connect(Habit habit, int count, int port) throws IOException {
        for (int sender = 0; sender < count; sender++) {
            senders.add(new BadSender(habit, port));
        }
    }
}
