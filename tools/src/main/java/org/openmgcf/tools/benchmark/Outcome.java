package org.openmgcf.tools.benchmark;

import java.time.Duration;

/** @param took from the start of the first call to the end of the last */
record Outcome(Load load, int completed, Duration took) {
    /** For starting SIPp, and for a last call that needs a retransmission. */
    private static final Duration SLACK = Duration.ofSeconds(1);

    int failed() {
        return load.calls() - completed;
    }

    double completedPerSecond() {
        return completed * 1000.0 / took.toMillis();
    }

    /** A rate that was reached only by taking longer does not count. */
    boolean isLossFree() {
        return failed() * 1000L < load.calls() && took.compareTo(load.time().plus(SLACK)) <= 0;
    }
}
