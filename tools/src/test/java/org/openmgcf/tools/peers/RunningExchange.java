package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.openmgcf.testkit.Program;

/** {@code bin/mgcf-tools exchange}, seen through what it prints. */
public record RunningExchange(Program program) {
    /** Whom the exchange calls. */
    public static final String ALICE = "+4940111111";

    /** It does not wait. */
    public static RunningExchange answering(Rig rig, Path config, Object... options) {
        return new RunningExchange(rig.launch("mgcf-tools", "exchange", "--config", config, List.of(options)));
    }

    /** Calls {@link #ALICE} as soon as its circuits are in service. */
    public static RunningExchange calling(Rig rig, Path config, int calls, Object... options) {
        return answering(rig, config, "--call", ALICE, "--count", calls, List.of(options));
    }

    public void awaitReady() {
        program.awaitText("ready", Await.PATIENCE);
    }

    /** A line for each message of this type, such as {@code FAC}, that has come from the gateway. */
    public List<String> received(String type) {
        return program.output()
                .lines()
                .filter(line -> line.matches("received .*\\b" + type + "\\b.*"))
                .toList();
    }

    public void awaitEveryCallPlaced(int calls) {
        assertThat(summary()).contains("placed %1$d, answered %1$d, failed 0;".formatted(calls));
    }

    public void stopHavingAnswered(int calls) {
        assertThat(stop()).contains("received %1$d, answered %1$d, failed 0;".formatted(calls));
    }

    /** Checks that every circuit is idle, and returns the summary of its calls. */
    public String stop() {
        program.terminate();
        return summary();
    }

    private String summary() {
        program.awaitSuccess(Await.PATIENCE);
        String summary = program.output().lines().reduce("", (earlier, later) -> later);
        assertThat(summary).endsWith("circuits not idle 0");
        return summary;
    }
}
