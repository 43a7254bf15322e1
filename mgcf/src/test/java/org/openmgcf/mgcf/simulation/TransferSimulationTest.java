package org.openmgcf.mgcf.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Counters;
import org.slf4j.LoggerFactory;

/**
 * The whole gateway among users who transfer, hold and hang up at random, over a bad network.
 *
 * <p>{@code -Dmgcf.seed=N} replays one run, and {@code -Dmgcf.runs=N} makes more of them.
 */
class TransferSimulationTest {
    private static final int RUNS = Integer.getInteger("mgcf.runs", 850);
    private static final int OFTEN = 35;

    private final Logger log = (Logger) LoggerFactory.getLogger("org.openmgcf");
    private final Level usualLevel = log.getLevel();
    private final Appender<ILoggingEvent> errorTrap = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent error) {
            throw new AssertionError("An error was logged: " + error);
        }
    };
    private final Map<Outcome, Integer> outcomes = new ConcurrentSkipListMap<>();
    private final LongAdder transfers = new LongAdder();

    @BeforeEach
    void failOnLoggedErrors() {
        errorTrap.start();
        log.addAppender(errorTrap);
        log.setLevel(Level.ERROR);
    }

    @AfterEach
    void restoreLog() {
        log.detachAppender(errorTrap);
        log.setLevel(usualLevel);
    }

    @Test
    void everyRunEndsWithTalkingCallsOrEverythingFreed() {
        Long replayed = Long.getLong("mgcf.seed");
        if (replayed != null) {
            System.out.println(play(replayed).trace());
            return;
        }
        LongStream.rangeClosed(1, RUNS).parallel().forEach(this::play);

        System.out.println(RUNS + " runs, " + transfers + " transfers: " + outcomes);
        // The gateway also counts transfers by third-party call control, which it is never asked to accept.
        assertThat(transfers.sum() - outcomes.get(Outcome.THIRD_PARTY_TRANSFER)).isGreaterThanOrEqualTo(10_000);
        assertThat(outcomes)
                .containsOnlyKeys(Outcome.values())
                .allSatisfy(
                        (outcome, times) -> assertThat(times).as("%s", outcome).isGreaterThanOrEqualTo(OFTEN));
    }

    @Test
    void seedReplaysItsRun() {
        assertThat(play(1).trace()).isEqualTo(play(1).trace()).isNotEqualTo(play(2).trace());
    }

    private World play(long seed) {
        var world = new World(seed);
        try {
            Counters counters = new Run(world).play();
            transfers.add(counters.get(Counter.TRANSFERS_COMPLETED) + counters.get(Counter.TRANSFERS_FAILED));
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(world.trace() + "\nReplay with -Dmgcf.seed=" + seed + ": " + e.getMessage(), e);
        }
        world.outcomes().forEach((outcome, times) -> outcomes.merge(outcome, times, Integer::sum));
        return world;
    }
}
