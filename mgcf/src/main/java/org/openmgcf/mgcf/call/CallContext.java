package org.openmgcf.mgcf.call;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.overload.Intake;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.mapping.SipIdentities;
import org.openmgcf.mgcf.mapping.SipNumbers;
import org.openmgcf.mgcf.overload.Quotas;
import org.openmgcf.mgcf.peer.Peers;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.routing.RoutingTable;
import org.openmgcf.sip.session.UserAgent;

/**
 * What all calls of one gateway share.
 *
 * @param services makes the supplementary services of a new call
 */
public record CallContext(
        Environment environment,
        CurrentConfig current,
        Peers peers,
        UserAgent userAgent,
        Calls calls,
        Intake intake,
        Quotas quotas,
        Function<Call, List<Service>> services,
        Consumer<CallRecord> records) {

    public GatewayConfig config() {
        return current.config();
    }

    public RoutingTable routes() {
        return current.routes();
    }

    public SipNumbers numbers() {
        return new SipNumbers(config().numbering(), config().sip().domain());
    }

    public SipIdentities identities() {
        return new SipIdentities(numbers());
    }

    public Duration timer(CallTimer timer) {
        return config().timers().get(timer);
    }

    public void count(Counter counter) {
        environment.counters().increment(counter);
    }
}
