package org.openmgcf.tools.benchmark;

import java.util.stream.IntStream;

/** Finds the highest rate at which fewer than 0.1% of the calls fail, to within about a tenth. */
record RateSearch(Subject subject, Report report) {
    private static final int HALVINGS = 3;
    private static final int TRIES = 2;
    private static final int HIGHEST = 50_000;

    int from(Load first) {
        int carried = 0;
        int lost = first.perSecond();
        while (lost < HIGHEST && carries(new Load(lost, first.time()))) {
            carried = lost;
            lost *= 2;
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            int between = (carried + lost) / 2;
            if (carries(new Load(between, first.time()))) {
                carried = between;
            } else {
                lost = between;
            }
        }
        return carried;
    }

    // One pause of the host, or Java compiling anew, would otherwise end the search far too low.
    private boolean carries(Load load) {
        return IntStream.range(0, TRIES).anyMatch(trial -> passes(load));
    }

    private boolean passes(Load load) {
        Outcome outcome = subject.offer(load);
        report.step("%d calls/s: %d of %d failed, in %d ms"
                .formatted(
                        load.perSecond(),
                        outcome.failed(),
                        load.calls(),
                        outcome.took().toMillis()));
        subject.settle();
        return outcome.isLossFree();
    }
}
