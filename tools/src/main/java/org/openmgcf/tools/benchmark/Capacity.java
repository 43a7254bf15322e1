package org.openmgcf.tools.benchmark;

import org.openmgcf.core.observe.Tap;

/** The heap of an answered call, and what very many of them do to the CPU time of the next. */
record Capacity(Lab lab, Settings settings, Report report) {
    void run() {
        callsFromSip(settings.calls());
        callsFromExchanges(settings.calls());
    }

    private void callsFromSip(int most) {
        try (var gateway = gatewayFor(most)) {
            settings.warmUp(gateway);
            long idle = heapAtRest(gateway);
            double few = cpuBeside(gateway, most / 10);
            double many = cpuBeside(gateway, most);
            report.figure("CPU a call, the second to the first", "%.2f", many / few);
            reportHeap(gateway, idle, "SIP");
            report.figure("Heap without a call", "%d MB", idle / 1_000_000);
        }
    }

    private void callsFromExchanges(int most) {
        try (var gateway = gatewayFor(most)) {
            settings.warmUp(gateway);
            long idle = heapAtRest(gateway);
            Child peer = gateway.peer(Scenario.CALLEE);
            report.step("setting up " + most + " calls from the exchanges");
            gateway.holdFromExchanges(most, settings.load().perSecond() / 2);
            reportHeap(gateway, idle, "the exchanges");
            peer.close();
        }
    }

    private GatewayUnderTest gatewayFor(int calls) {
        return new GatewayUnderTest(lab, 2 + calls / GatewayUnderTest.CIRCUITS_A_TRUNK, Tap.NONE);
    }

    private void reportHeap(GatewayUnderTest gateway, long idle, String origin) {
        long calls = gateway.metric("mgcf_calls");
        report.figure(
                "Heap of each of " + calls + " answered calls from " + origin,
                "%d bytes",
                (heapAtRest(gateway) - idle) / calls);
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
