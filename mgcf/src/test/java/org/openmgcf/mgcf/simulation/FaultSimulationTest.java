package org.openmgcf.mgcf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The whole gateway among users who call, transfer and hang up, while links and media gateways fail, operators block
 * and reset, and either end restarts.
 *
 * <p>{@code -Dmgcf.seed=N} replays one run, and {@code -Dmgcf.runs=N} makes more of them.
 */
class FaultSimulationTest {
    private static final int RUNS = Integer.getInteger("mgcf.runs", 100);
    private static final int HEAP_SAMPLES = 10;
    private static final long MOST_GROWTH = 1 << 20;

    private final Seeds seeds = new Seeds();
    private final LongAdder calls = new LongAdder();

    @Test
    void bothEndsAgreeOnEveryCircuitAndNothingIsLeft() {
        if (seeds.play(RUNS, this::play)) {
            System.out.println(RUNS + " runs, " + calls + " calls: " + seeds.outcomes());
            seeds.checkEachHappenedOften(Outcome.OF_FAULTS);
        }
    }

    @Test
    void seedReplaysItsRun() {
        assertThat(seeds.traceOf(1, this::play)).isEqualTo(seeds.traceOf(1, this::play));
    }

    /** The gateway is never restarted here, because that would hide a leak. */
    @Test
    @EnabledIfSystemProperty(named = "mgcf.calls", matches = "\\d+")
    void oneGatewayKeepsAFlatHeap() {
        List<Long> heap = new ArrayList<>();
        seeds.traceOf(Long.getLong("mgcf.seed", 1), run -> {
            for (int sample = 1; sample <= HEAP_SAMPLES; sample++) {
                while (run.calls() < Long.getLong("mgcf.calls") * sample / HEAP_SAMPLES) {
                    run.playFaults(false);
                }
                heap.add(liveHeap());
                System.out.println(run.calls() + " calls, " + heap.get(sample - 1) / 1024 + " KiB of heap");
            }
        });
        System.out.println(seeds.outcomes());
        assertThat(heap).allMatch(size -> size < heap.get(0) + MOST_GROWTH);
    }

    private void play(Run run) {
        run.playFaults(true);
        calls.add(run.calls());
    }

    // The serial collector leaves dead objects in place in three full collections out of four.
    private static long liveHeap() {
        long least = Long.MAX_VALUE;
        for (int collection = 0; collection < 4; collection++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
