package org.openmgcf.core.time;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class VirtualClockTest {
    @Test
    void runsTimersAtTheirOwnTimesIncludingThoseStartedOnTheWay() {
        var clock = new VirtualClock();
        var log = new ArrayList<String>();
        clock.schedule(ofSeconds(3), () -> log.add("first at " + clock.elapsed().toSeconds()));
        clock.schedule(ofSeconds(1), () -> clock.schedule(ofSeconds(2), () -> log.add("second")));
        clock.schedule(ofSeconds(2), () -> log.add("cancelled")).cancel();
        clock.schedule(ofSeconds(9), () -> log.add("later"));

        clock.advance(ofSeconds(5));

        assertThat(log).containsExactly("first at 3", "second");
        assertThat(clock.pendingTimers()).isOne();
    }
}
