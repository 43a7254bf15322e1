package org.openmgcf.tools.benchmark;

import org.openmgcf.core.observe.Tap;

/** Calls both ways and transfers for a long time. The heap must stay flat, and every circuit end idle. */
record Soak(Lab lab, Settings settings, Report report) {
    private static final int ROUNDS = 6;

    void run() {
        Load load = settings.load().lasting(settings.soak().dividedBy(2 * ROUNDS));
        try (var gateway = new GatewayUnderTest(lab, 1, Tap.NONE)) {
            settings.warmUp(gateway);
            long completed = 0;
            for (int round = 1; round <= ROUNDS; round++) {
                completed += Traffic.withTransfers(gateway, load) + Traffic.fromExchange(gateway, load);
                report.figure(
                        "Soak, round " + round + " of " + ROUNDS,
                        "%d of %d completed; heap at rest %.1f MB",
                        completed,
                        2L * round * load.calls(),
                        Capacity.heapAtRest(gateway) / 1e6);
            }
            Lab.comesTrue(() -> gateway.busyCircuits() == 0);
            report.figure(
                    "Left: circuits, calls, dialogs, media connections",
                    "%d, %d, %d, %d",
                    gateway.busyCircuits(),
                    gateway.metric("mgcf_calls"),
                    gateway.metric("mgcf_sip_dialogs"),
                    gateway.metric("mgcf_media_connections"));
        }
    }
}
