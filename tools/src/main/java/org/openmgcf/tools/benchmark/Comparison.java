package org.openmgcf.tools.benchmark;

import java.util.List;
import java.util.TreeSet;
import org.openmgcf.core.observe.Tap;

/** The gateway beside Kamailio: CPU time for each call, and the highest loss-free rate. */
record Comparison(Lab lab, Settings settings, Report report) {
    record Figures(double cpuPerCall, int rate) {}

    void run() {
        Figures ours;
        try (var gateway = new GatewayUnderTest(lab, 1, Tap.NONE)) {
            settings.warmUp(gateway);
            ours = measure("Gateway", gateway);
        }
        // One worker is the thriftiest, and one for each core the fastest; each figure is its better one.
        var theirs = new Figures(Double.MAX_VALUE, 0);
        for (int workers : new TreeSet<>(List.of(1, Runtime.getRuntime().availableProcessors()))) {
            try (var kamailio = new Kamailio(lab, workers)) {
                kamailio.offer(settings.load().lasting(settings.load().time().dividedBy(2)));
                Figures these = measure("Kamailio, children=" + workers, kamailio);
                theirs = new Figures(
                        Math.min(theirs.cpuPerCall(), these.cpuPerCall()), Math.max(theirs.rate(), these.rate()));
            }
        }
        report.figure("CPU a call, gateway to Kamailio at its best", "%.2f", ours.cpuPerCall() / theirs.cpuPerCall());
        report.figure("Loss-free rate, gateway to Kamailio at its best", "%.2f", (double) ours.rate() / theirs.rate());
        try (var callee = new BareCallee(lab)) {
            report.figure(
                    "SIPp calling SIPp: loss-free rate",
                    "%d calls/s",
                    new RateSearch(callee, report)
                            .from(new Load(
                                    Math.max(theirs.rate(), settings.load().perSecond()),
                                    settings.load().time())));
        }
    }

    Figures measure(String name, Subject subject) {
        Load load = settings.load();
        int rate = new RateSearch(subject, report).from(load);
        CpuTime cpu = subject.cpuPerCall(() -> subject.offer(load).completed());
        report.figure(
                name + ": CPU a call at " + load.perSecond() + " calls/s",
                "%.0f us, %.0f of them in the kernel",
                cpu.total(),
                cpu.kernel());
        report.figure(name + ": loss-free rate", "%d calls/s", rate);
        return new Figures(cpu.total(), rate);
    }
}
