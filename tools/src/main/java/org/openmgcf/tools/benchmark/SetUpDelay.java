package org.openmgcf.tools.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.isup.message.MalformedIsupException;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.mgcf.wire.IsupTransfer;

/** From just before SIPp writes an INVITE until the exchange has read its IAM, by the host's one clock. */
final class SetUpDelay implements Tap {
    private static final int PREFIX_DIGITS = GatewayUnderTest.prefixOf(0).length() - "+49".length();

    private final Queue<WireMessage> received = new ConcurrentLinkedQueue<>();
    private volatile boolean listening;

    static void run(Lab lab, Settings settings, Report report) {
        var delay = new SetUpDelay();
        try (var gateway = new GatewayUnderTest(lab, 1, delay)) {
            settings.warmUp(gateway);
            for (double factor : List.of(0.1, 1.0, 2.0)) {
                Load load = settings.load().scaled(factor);
                double[] sorted = delay.measure(gateway, load);
                report.figure(
                        "INVITE to IAM at " + load.perSecond() + " calls/s: p50, p99, most",
                        "%.2f, %.2f, %.1f ms",
                        sorted[sorted.length / 2],
                        sorted[sorted.length * 99 / 100],
                        sorted[sorted.length - 1]);
            }
        }
    }

    @Override
    public void onMessage(WireMessage message) {
        if (listening && message.direction() == WireMessage.Direction.RECEIVED) {
            received.add(message);
        }
    }

    /** In milliseconds. A call without an IAM has waited for ever. */
    double[] measure(GatewayUnderTest gateway, Load load) {
        received.clear();
        listening = true;
        Sipp sipp = gateway.call(Scenario.TIMED_CALLER, load);
        sipp.awaitEnd();
        listening = false;
        var arrivals = new HashMap<String, Instant>();
        received.forEach(message -> serialNumberIn(message).ifPresent(call -> arrivals.put(call, message.time())));
        var delays = new double[load.calls()];
        Arrays.fill(delays, Double.POSITIVE_INFINITY);
        for (String line : Lab.lines(sipp.log())) {
            String[] fields = line.split("[ .]", -1);
            Instant arrived = arrivals.get(fields[0]);
            if (arrived != null) {
                Instant sent = Instant.ofEpochSecond(Long.parseLong(fields[1]), Long.parseLong(fields[2]) * 1000);
                delays[Integer.parseInt(fields[0]) - 1] =
                        Duration.between(sent, arrived).toNanos() / 1e6;
            }
        }
        Arrays.sort(delays);
        return delays;
    }

    private static Optional<String> serialNumberIn(WireMessage message) {
        try {
            Optional<IsupTransfer> transfer = IsupTransfer.in(message);
            return transfer.isEmpty()
                    ? Optional.empty()
                    : transfer.get()
                            .packet()
                            .message()
                            .find(CalledPartyNumber.class)
                            .map(number -> number.digits().substring(PREFIX_DIGITS));
        } catch (MalformedIsupException e) {
            throw new BenchmarkException("The gateway sent malformed ISUP: " + e.getMessage());
        }
    }
}
