package org.openmgcf.tools.demo;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** How long the script waits for each thing that it expects. */
record Patience(Duration limit) {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(2);

    /** Empty if the time has run out. */
    <T> Optional<T> await(Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + limit.toNanos();
        Optional<T> result = attempt.get();
        while (result.isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            result = attempt.get();
        }
        return result;
    }

    boolean awaitTrue(BooleanSupplier condition) {
        return await(() -> Optional.of(condition.getAsBoolean()).filter(met -> met))
                .isPresent();
    }

    /** @throws Mismatch if the time runs out */
    <T> T require(Object expected, Supplier<Optional<T>> attempt) {
        return await(attempt).orElseThrow(() -> new Mismatch(expected, "nothing within " + limit.toSeconds() + " s"));
    }
}
