package org.openmgcf.testkit;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs a class of tests through {@code .ci/with-sctp}, so that Maven itself can stay on a host without SCTP. */
public final class KernelSctp {
    private static final int STACK_LINES = 12;

    private KernelSctp() {}

    /** Fails unless the class has tests, and all of them ran and passed. Returns what they printed. */
    public static String run(Class<?> scenarios, Path folder, Duration limit) {
        return Program.run(
                folder,
                limit,
                List.of(
                        Program.projectFile(".ci/with-sctp").toString(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dmgcf.root=" + Program.projectFile(""),
                        "-cp",
                        System.getProperty("java.class.path"),
                        KernelSctp.class.getName(),
                        scenarios.getName()));
    }

    public static void main(String[] arguments) {
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(arguments[0]))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true, StandardCharsets.UTF_8), STACK_LINES);
        long found = summary.getTestsFoundCount();
        System.out.println(summary.getTestsSucceededCount() + " of " + found + " scenarios passed");
        System.exit(found > 0 && summary.getTestsSucceededCount() == found ? 0 : 1);
    }
}
