package org.openmgcf.tools.peers;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for what other programs do in their own time. */
public final class Await {
    /** Long enough for a busy machine. Only a failing test ever waits this long. */
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final Duration INTERVAL = Duration.ofMillis(200);

    private Await() {}

    /** Repeats the assertions until they pass. */
    public static void until(Runnable assertions) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - deadline > 0) {
                    throw notYet;
                }
                LockSupport.parkNanos(INTERVAL.toNanos());
            }
        }
    }
}
