package org.openmgcf.sigtran;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.openmgcf.testkit.Program;

/** Runs each class of scenarios through {@code .ci/with-sctp}, so that Maven itself can stay on a host without SCTP. */
class KernelSctpIT {
    @ParameterizedTest
    @ValueSource(classes = {SctpScenarios.class, OsmoStpScenarios.class})
    void passesOnAKernelWithSctp(Class<?> scenarios, @TempDir Path folder) {
        List<String> command = List.of(
                Program.projectFile(".ci/with-sctp").toString(),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                KernelSctpIT.class.getName(),
                scenarios.getName());

        System.out.println(Program.run(folder, Duration.ofMinutes(5), command));
    }

    /** Exits with 0 only if the class has tests, and all of them ran and passed. */
    public static void main(String[] arguments) {
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(arguments[0]))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out), 12);
        long found = summary.getTestsFoundCount();
        System.out.println(summary.getTestsSucceededCount() + " of " + found + " scenarios passed");
        System.exit(found > 0 && summary.getTestsSucceededCount() == found ? 0 : 1);
    }
}
