package org.openmgcf.tools.benchmark;

import ch.qos.logback.classic.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openmgcf.mgcf.cli.Commands;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code mgcf-tools benchmark}. */
@Command(
        name = "benchmark",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Measure the gateway under load from SIPp, beside Kamailio.",
            "It needs Linux, a JDK, the packages sip-tester and kamailio, and an otherwise idle host. It uses only loopback."
        })
public final class BenchmarkCommand implements Callable<Integer> {
    private static final int MAX_CALLS = 300_000;
    private static final int MAX_RATE = 50_000;

    /** What can be measured. */
    enum Part {
        COMPARISON,
        DELAY,
        TRAFFIC,
        CAPACITY,
        OVERLOAD,
        SERVER,
        SOAK
    }

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description =
                    "Any of comparison, delay, traffic, capacity, overload, server, soak (default: all but soak).")
    Set<Part> parts = EnumSet.complementOf(EnumSet.of(Part.SOAK));

    @Option(names = "--rate", paramLabel = "PER_SECOND", description = "The usual load (default: 1000).")
    int rate = 1000;

    @Option(names = "--seconds", paramLabel = "N", description = "The length of one trial (default: 10).")
    int seconds = 10;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Of calls, before a gateway is measured (default: 60).")
    int warmUp = 60;

    @Option(names = "--calls", paramLabel = "N", description = "How many calls capacity keeps up (default: 100000).")
    int calls = 100_000;

    @Option(names = "--soak-minutes", paramLabel = "N", description = "How long soak makes calls (default: 30).")
    int soakMinutes = 30;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Keep the logs and call records here. They take up to a gigabyte.")
    @Nullable
    Path folder;

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        var report = new Report(spec.commandLine().getOut(), spec.commandLine().getErr());
        var settings = new Settings(
                new Load(
                        within("--rate", rate, 10, MAX_RATE),
                        Duration.ofSeconds(within("--seconds", seconds, 1, 3600))),
                Duration.ofSeconds(within("--warm-up", warmUp, 0, 3600)),
                within("--calls", calls, 10, MAX_CALLS),
                Duration.ofMinutes(within("--soak-minutes", soakMinutes, 1, 1440)));
        Commands.logOnlyFrom(Level.ERROR);
        Path files = (folder == null ? Files.createTempDirectory("mgcf-benchmark") : Files.createDirectories(folder))
                .toAbsolutePath();
        try (var lab = new Lab(files)) {
            Runtime.getRuntime().addShutdownHook(new Thread(lab::close, "shutdown"));
            report.figure("Cores, Java", "%d, %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
            parts.stream().sorted().forEach(part -> run(part, lab, settings, report));
        } catch (BenchmarkException e) {
            report.progress().println(e.getMessage() + ".");
            return ExitCode.SOFTWARE;
        }
        if (folder == null) {
            delete(files);
        }
        return ExitCode.OK;
    }

    private static void run(Part part, Lab lab, Settings settings, Report report) {
        report.step(part.name().toLowerCase(Locale.ROOT));
        switch (part) {
            case COMPARISON -> new Comparison(lab, settings, report).run();
            case DELAY -> SetUpDelay.run(lab, settings, report);
            case TRAFFIC -> new Traffic(lab, settings, report).run();
            case CAPACITY -> new Capacity(lab, settings, report).run();
            case OVERLOAD -> new Overload(lab, settings, report).run();
            case SERVER -> new ServerSpeed(lab, settings, report).run();
            case SOAK -> new Soak(lab, settings, report).run();
        }
    }

    private int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new ParameterException(spec.commandLine(), option + " must be from " + least + " to " + most);
        }
        return value;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
