package org.openmgcf.tools.benchmark;

import org.openmgcf.core.observe.Tap;

/** The heap of an answered call, and what very many of them do to the CPU time of the next. */
record Capacity(Lab lab, Settings settings, Report report) {
    void run() {
        int most = settings.calls();
        try (var gateway = new GatewayUnderTest(lab, 2 + most / GatewayUnderTest.CIRCUITS_A_TRUNK, Tap.NONE)) {
            settings.warmUp(gateway);
            long idle = heapAtRest(gateway);
            double few = cpuBeside(gateway, most / 10);
            double many = cpuBeside(gateway, most);
            report.figure("CPU a call, the second to the first", "%.2f", many / few);
            report.figure(
                    "Heap of each of " + gateway.metric("mgcf_calls") + " answered calls",
                    "%d bytes",
                    (heapAtRest(gateway) - idle) / gateway.held());
            report.figure("Heap without a call", "%d MB", idle / 1_000_000);
        }
    }

    private double cpuBeside(GatewayUnderTest gateway, int calls) {
        report.step("setting up " + calls + " calls");
        gateway.hold(calls, settings.load().perSecond());
        // What set-up has left for the collector is not the next calls' cost.
        gateway.offer(settings.load());
        double cpu = gateway.cpuPerCall(() -> gateway.offer(settings.load()).completed())
                .total();
        report.figure("CPU a call beside " + gateway.held() + " answered calls", "%.0f us", cpu);
        return cpu;
    }

    static long heapAtRest(GatewayUnderTest gateway) {
        Lab.await(() -> gateway.metric("mgcf_sip_transactions") == 0, "the SIP transactions to end");
        return gateway.liveHeapBytes();
    }
}
