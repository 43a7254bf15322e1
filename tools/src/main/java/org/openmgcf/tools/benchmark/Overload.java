package org.openmgcf.tools.benchmark;

import java.time.Duration;
import java.util.List;
import org.openmgcf.core.observe.Tap;

/** Twice and four times the rate that the gateway can carry. */
record Overload(Lab lab, Settings settings, Report report) {

    private static final int STANDING_CALLS = 1000;
    /** Of the rate that it can carry, once the overload is over. */
    private static final double USUAL_LOAD = 0.7;

    private static final Duration RECOVERY = Duration.ofSeconds(5);

    void run() {

        try (var gateway = new GatewayUnderTest(lab, 2, Tap.NONE)) {
            settings.warmUp(gateway);
            gateway.hold(STANDING_CALLS, settings.load().perSecond());

            ThirdOfACore.during(lab, gateway.pid(), () -> {
                int rate = new RateSearch(gateway, report).from(settings.load());
                report.figure("Loss-free rate on a third of a core", "%d calls/s", rate);
                for (int times : List.of(2, 4)) {
                    flood(gateway, new Load(rate, settings.load().time()), times);
                }
            });
        }
    }

    private void flood(GatewayUnderTest gateway, Load carried, int times) {
        long answeredBefore = gateway.metric("mgcf_calls_answered_total");
        long shedBefore = gateway.metric("mgcf_calls_shed_total");
        Outcome flood =
                gateway.offer(carried.scaled(times).lasting(carried.time().multipliedBy(2)));
        long answered = gateway.metric("mgcf_calls_answered_total") - answeredBefore;
        long shed = gateway.metric("mgcf_calls_shed_total") - shedBefore;
        Outcome recovering = gateway.offer(carried.scaled(USUAL_LOAD).lasting(RECOVERY));
        Outcome recovered = gateway.offer(carried.scaled(USUAL_LOAD));
        gateway.settle();

        double completed = flood.completedPerSecond();
        report.figure(
                "Completed when offered " + times + " times that",
                "%.0f calls/s, %.0f%%; %d of %d shed",
                completed,
                100 * completed / carried.perSecond(),
                shed,
                flood.load().calls());
        report.figure(
                "Answered calls lost: new, standing",
                "%d of %d, %d of %d",
                answered - flood.completed(),
                answered,
                gateway.held() - gateway.metric("mgcf_calls"),
                gateway.held());
        report.figure(
                "Then failed at 70% of that rate: in 5 s, and later",
                "%d of %d, %d of %d",
                recovering.failed(),
                recovering.load().calls(),
                recovered.failed(),
                recovered.load().calls());
    }
}
