package org.openmgcf.tools.benchmark;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateSearchTest {
    private final Report report = new Report(new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()));

    @ParameterizedTest
    @CsvSource({"3300, 3250", "1000, 1000", "400, 375", "100, 0"})
    void findsTheLastRateThatWasCarried(int capacity, int found) {
        assertThat(new RateSearch(carrying(capacity, capacity), report).from(new Load(1000, ofSeconds(10))))
                .isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({"9991, 10, true", "9990, 10, false", "10000, 11, true", "10000, 12, false"})
    void trialIsLossFreeUnderOneFailureInAThousandAndInItsTime(int completed, int seconds, boolean lossFree) {
        assertThat(new Outcome(new Load(1000, ofSeconds(10)), completed, ofSeconds(seconds)).isLossFree())
                .isEqualTo(lossFree);
    }

    @Test
    void oneBadTrialDoesNotEndTheSearch() {
        assertThat(new RateSearch(carrying(0, 3300), report).from(new Load(1000, ofSeconds(10))))
                .isEqualTo(3250);
    }

    private static Subject carrying(int inFirstTrial, int later) {
        return new Subject() {
            private int capacity = inFirstTrial;

            @Override
            public Outcome offer(Load load) {
                int completed = Math.min(load.calls(), new Load(capacity, load.time()).calls());
                capacity = later;
                return new Outcome(load, completed, load.time());
            }

            @Override
            public CpuTime cpuTime() {
                return CpuTime.NONE;
            }

            @Override
            public void settle() {}

            @Override
            public void close() {}
        };
    }
}
