package org.openmgcf.mgcf.admin;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Locale;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.isup.circuit.CircuitState;
import org.openmgcf.sigtran.mtp.LinkStatus;

/** One snapshot in Prometheus's text format. */
final class Metrics {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    private Metrics() {}

    static String of(GatewayStatus status, List<LinkStatus> links, Counters counters) {
        var metrics = new Metrics();
        for (Counter counter : Counter.values()) {
            FunctionCounter.builder(counter.metricName(), counters, all -> (double) all.get(counter))
                    .description(counter.description())
                    .register(metrics.registry);
        }
        metrics.gauge("mgcf_calls", "Calls in progress.", status.calls());
        metrics.gauge("mgcf_sip_dialogs", "Open SIP dialogs.", status.sip().dialogs());
        metrics.gauge(
                "mgcf_sip_transactions",
                "SIP transactions, those that only absorb retransmissions included.",
                status.sip().transactions());
        metrics.gauge(
                "mgcf_sip_subscriptions",
                "Open REFER subscriptions.",
                status.sip().subscriptions());
        status.trunks().forEach(metrics::add);
        links.forEach(link -> metrics.gauge(
                "mgcf_link_active",
                "Whether the link carries traffic.",
                link.state() == LinkStatus.State.ACTIVE ? 1 : 0,
                "link",
                link.name()));
        String text = metrics.registry.scrape();
        metrics.registry.close();
        return text;
    }

    private void add(GatewayStatus.TrunkStatus trunk) {
        gauge("mgcf_media_connections", "Open media connections.", trunk.mediaConnections(), "trunk", trunk.name());
        gauge("mgcf_circuits_free", "Circuits that could take an outgoing call.", trunk.free(), "trunk", trunk.name());
        for (CircuitState state : CircuitState.values()) {
            gauge(
                    "mgcf_circuits",
                    "Circuits by state.",
                    trunk.circuits().getOrDefault(state, 0),
                    "trunk",
                    trunk.name(),
                    "state",
                    state.name().toLowerCase(Locale.ROOT));
        }
    }

    private void gauge(String name, String description, int value, String... tags) {
        Gauge.builder(name, () -> value).description(description).tags(tags).register(registry);
    }
}
