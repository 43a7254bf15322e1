package org.openmgcf.mgcf.admin;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.mgcf.store.RecordWriter;
import org.openmgcf.sigtran.mtp.LinkStatus;

/** What Prometheus is told: the totals since the start, and the {@link Gauges} of the moment. Any thread may use it. */
public final class Metrics {
    private static final Duration[] DELAY_BUCKETS = LongStream.of(
                    50, 100, 250, 500, 1000, 2000, 4000, 8000, 16_000, 32_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record Way(String trunk, Side origin) {}

    private record Outcome(Way way, boolean answered, int cause, Side clearedBy) {}

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    // The registry would find them too, but only after their builders have done all their work again.
    private final Map<Outcome, io.micrometer.core.instrument.Counter> legs = new ConcurrentHashMap<>();
    private final Map<Way, Timer> delays = new ConcurrentHashMap<>();

    public Metrics(Counters counters) {
        for (Counter counter : Counter.values()) {
            FunctionCounter.builder(counter.metricName(), counters, all -> (double) all.get(counter))
                    .description(counter.description())
                    .register(registry);
        }
        new JvmMemoryMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
    }

    public void watch(RecordWriter records) {
        Gauge.builder("mgcf_records_failing", () -> records.isFailing() ? 1 : 0)
                .description("Whether call records cannot be written.")
                .register(registry);
        Gauge.builder("mgcf_records_waiting", records::waiting)
                .description("Call records that are not on the disk yet.")
                .register(registry);
    }

    /** No label takes a peer's text, so the number of series is bounded by the configuration. */
    public void count(CallRecord leg) {
        var way = new Way(leg.trunk(), leg.origin());
        var outcome = new Outcome(
                way,
                leg.answered().isPresent(),
                leg.clearing().cause().cause().value(),
                leg.clearing().side());
        legs.computeIfAbsent(outcome, this::newCounter).increment();
        leg.alerted()
                .or(leg::answered)
                .ifPresent(reached ->
                        delays.computeIfAbsent(way, this::newTimer).record(Duration.between(leg.started(), reached)));
    }

    /** In Prometheus's text format. */
    public String scrape(GatewayStatus status, List<LinkStatus> links) {
        return registry.scrape() + Gauges.of(status, links);
    }

    private io.micrometer.core.instrument.Counter newCounter(Outcome outcome) {
        return io.micrometer.core.instrument.Counter.builder("mgcf_legs")
                .description("SIP legs that have ended, and calls that were refused before they had one.")
                .tag("trunk", outcome.way().trunk())
                .tag("origin", outcome.way().origin().toString())
                .tag("answered", String.valueOf(outcome.answered()))
                .tag("cause", String.valueOf(outcome.cause()))
                .tag("cleared_by", outcome.clearedBy().toString())
                .register(registry);
    }

    private Timer newTimer(Way way) {
        return Timer.builder("mgcf_setup_delay")
                .description("From a leg's INVITE to its ringing, or to an answer without ringing.")
                .tags("trunk", way.trunk(), "origin", way.origin().toString())
                .serviceLevelObjectives(DELAY_BUCKETS)
                .register(registry);
    }
}
