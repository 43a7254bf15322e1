package org.openmgcf.tools.exchange;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;
import picocli.CommandLine.Option;

/** The options that make the exchange place calls. */
final class CallOptions {
    private static final Signals DEFAULT_CALLER = new Signals(NatureOfAddress.NATIONAL, "305550100");
    private static final double MIN_RATE = 0.001;

    @Option(names = "--call", required = true, paramLabel = "NUMBER", description = "Call this number, then exit.")
    String called = "";

    @Option(
            names = "--from",
            paramLabel = "NUMBER",
            description = "The calling number (default: the national number 305550100).")
    @Nullable
    String calling;

    @Option(names = "--diverted-from", paramLabel = "NUMBER", description = "The calls were diverted by this number.")
    @Nullable
    String divertedFrom;

    @Option(names = "--count", paramLabel = "N", description = "How many calls (default: 1).")
    int count = 1;

    @Option(names = "--rate", paramLabel = "PER_SECOND", description = "How fast they start (default: 10).")
    double rate = 10;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "From the answer until the exchange hangs up (default: 1s).")
    Duration duration = Duration.ofSeconds(1);

    /** @throws IllegalArgumentException if a value is out of range, or is no telephone number */
    CallGenerator.Plan plan(FarEnd farEnd) {
        if (count < 1) {
            throw new IllegalArgumentException("--count must be at least 1");
        }
        if (Double.isNaN(rate) || rate < MIN_RATE) {
            throw new IllegalArgumentException("--rate must be at least " + MIN_RATE);
        }
        var dialling = new Dialling(
                signals(farEnd, called),
                calling == null ? DEFAULT_CALLER : signals(farEnd, calling),
                Optional.ofNullable(divertedFrom).map(number -> signals(farEnd, number)));
        Duration interval = Duration.ofNanos(Math.round(Duration.ofSeconds(1).toNanos() / rate));
        return new CallGenerator.Plan(dialling, count, interval, duration);
    }

    private static Signals signals(FarEnd farEnd, String text) {
        return farEnd.gateway()
                .numbering()
                .dialled(text)
                .map(farEnd::signals)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not a telephone number. Write it as +4930123456"));
    }
}
