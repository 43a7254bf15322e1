package org.openmgcf.core.overload;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Clock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * New calls wait here, and a few are started in each turn of the call thread. So the messages of calls in progress come
 * first, and the wait shows exactly when the gateway is offered more than it can carry.
 */
public final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final int CALLS_A_TURN = 4;
    /** Well under SIP's T1, so that a call which waits is not offered again. */
    private static final Duration LONGEST_WAIT = Duration.ofMillis(200);
    /** A shorter queue is a passing delay however long it has waited, as when the program is still loading. */
    private static final int LEAST_BACKLOG = 100;

    private static final int MAX_WAITING = 10_000;
    private static final Duration CALM = Duration.ofSeconds(2);

    private record Waiting(Duration since, Runnable start) {}

    private final Environment environment;
    private final Consumer<Boolean> onOverload;
    private final Deque<Waiting> queue = new ArrayDeque<>();
    private boolean turnIsDue;
    /** Since the overload began; none if there is no overload. */
    private long shed;

    /** @param onOverload told when shedding begins, and when none has been needed for a while */
    public Intake(Environment environment, Consumer<Boolean> onOverload) {
        this.environment = environment;
        this.onOverload = onOverload;
    }

    /** Whether a new call must be refused, which is then counted. Urgency is asked for only under overload. */
    public boolean sheds(BooleanSupplier urgent) {
        boolean sheds = isFull() && !urgent.getAsBoolean();
        if (sheds) {
            noteShed();
        }
        return sheds;
    }

    boolean isFull() {
        return queue.size() >= MAX_WAITING
                || (queue.size() >= LEAST_BACKLOG
                        && clock().elapsed().minus(queue.element().since()).compareTo(LONGEST_WAIT) > 0);
    }

    void noteShed() {
        environment.counters().increment(Counter.CALLS_SHED);
        if (shed++ == 0) {
            LOG.warn("Overloaded: {} new calls are waiting, so further ones are refused", queue.size());
            onOverload.accept(true);
            awaitCalm();
        }
    }

    /** An urgent call starts at once. */
    public void add(boolean urgent, Runnable start) {
        if (urgent) {
            start.run();
        } else {
            queue.add(new Waiting(clock().elapsed(), start));
            scheduleTurn();
        }
    }

    private void scheduleTurn() {
        if (!turnIsDue && !queue.isEmpty()) {
            turnIsDue = true;
            clock().schedule(Duration.ZERO, this::takeTurn);
        }
    }

    private void takeTurn() {
        try {
            for (int started = 0; started < CALLS_A_TURN && !queue.isEmpty(); started++) {
                queue.remove().start().run();
            }
        } finally {
            turnIsDue = false;
            scheduleTurn();
        }
    }

    private void awaitCalm() {
        long before = shed;
        clock().schedule(CALM, () -> {
            if (shed > before) {
                awaitCalm();
            } else {
                LOG.info("No longer overloaded; {} calls were refused", shed);
                shed = 0;
                onOverload.accept(false);
            }
        });
    }

    private Clock clock() {
        return environment.clock();
    }
}
