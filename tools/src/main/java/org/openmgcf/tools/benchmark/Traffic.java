package org.openmgcf.tools.benchmark;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntBiFunction;
import org.openmgcf.core.observe.Tap;

/** The gateway's CPU time for other calls than the plain one from SIP. */
record Traffic(Lab lab, Settings settings, Report report) {
    private static final double SHARE_OF_TRANSFERS = 0.1;

    void run() {
        try (var gateway = new GatewayUnderTest(lab, 1, Tap.NONE)) {
            settings.warmUp(gateway);
            measure("from the exchange", gateway, Traffic::fromExchange);
            measure("with 10% transfers", gateway, Traffic::withTransfers);
        }
    }

    /** Each of these returns how many calls were completed. */
    static int fromExchange(GatewayUnderTest gateway, Load load) {
        Child callee = gateway.peer(Scenario.CALLEE);
        long before = gateway.metric("mgcf_calls_answered_total");
        gateway.callFromExchange(load);
        gateway.settle();
        callee.close();
        return (int) (gateway.metric("mgcf_calls_answered_total") - before);
    }

    static int withTransfers(GatewayUnderTest gateway, Load load) {
        Child target = gateway.peer(Scenario.TARGET);
        long before = gateway.metric("mgcf_transfers_completed_total");
        Sipp transferor = gateway.call(Scenario.TRANSFEROR, load.scaled(SHARE_OF_TRANSFERS));
        int plain = gateway.offer(load.scaled(1 - SHARE_OF_TRANSFERS)).completed();
        transferor.awaitEnd();
        gateway.settle();
        target.close();
        return plain + (int) (gateway.metric("mgcf_transfers_completed_total") - before);
    }

    private void measure(String kind, GatewayUnderTest gateway, ToIntBiFunction<GatewayUnderTest, Load> traffic) {
        Load load = settings.load();
        // This kind of call has code of its own to compile.
        int warmUp = traffic.applyAsInt(gateway, load.scaled(0.2))
                + traffic.applyAsInt(gateway, load.lasting(load.time().multipliedBy(2)));
        report.step(warmUp + " calls " + kind + " as a warm-up");
        var completed = new AtomicInteger();
        double cpu = gateway.cpuPerCall(() -> completed.addAndGet(traffic.applyAsInt(gateway, load)))
                .total();
        report.figure(
                "CPU a call " + kind + " at " + load.perSecond() + " calls/s",
                "%.0f us; %d of %d completed",
                cpu,
                completed.get(),
                load.calls());
    }
}
