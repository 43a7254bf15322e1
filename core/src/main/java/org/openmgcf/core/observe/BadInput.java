package org.openmgcf.core.observe;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.openmgcf.core.time.Clock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts every refused input, and logs only the first few of each kind, so that a peer cannot flood the log. */
public final class BadInput {
    static final int LINES_PER_WINDOW = 10;
    static final Duration WINDOW = Duration.ofSeconds(10);

    private static final Logger LOG = LoggerFactory.getLogger(BadInput.class);

    private record Window(Duration end, long reports) {}

    private final Clock clock;
    private final Counters counters;
    private final Map<Counter, Window> windows = new EnumMap<>(Counter.class);

    public BadInput(Clock clock, Counters counters) {
        this.clock = clock;
        this.counters = counters;
    }

    /**
     * @param source the address, link or trunk that it came from
     * @param problem what was wrong; it may quote the peer's text
     */
    public void report(Counter kind, Object source, String problem) {
        counters.increment(kind);
        long reports = countInWindow(kind);
        if (reports <= LINES_PER_WINDOW) {
            LOG.warn("{}: {}", source, PlainText.of(problem));
        }
        if (reports == LINES_PER_WINDOW) {
            LOG.warn(
                    "For up to {} s, more of these are only counted, in {}_total",
                    WINDOW.toSeconds(),
                    kind.metricName());
        }
    }

    private long countInWindow(Counter kind) {
        Duration now = clock.elapsed();
        Window window = windows.get(kind);
        Window next = window == null || now.compareTo(window.end()) >= 0
                ? new Window(now.plus(WINDOW), 1)
                : new Window(window.end(), window.reports() + 1);
        windows.put(kind, next);
        return next.reports();
    }
}
