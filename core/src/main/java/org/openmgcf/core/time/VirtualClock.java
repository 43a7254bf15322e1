package org.openmgcf.core.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.TreeSet;

/** A clock that moves only when told to. Timers that are due together expire in the order they were started. */
public final class VirtualClock implements Clock {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private record Pending(Duration due, long order, Runnable onExpiry) {}

    private final TreeSet<Pending> pending =
            new TreeSet<>(Comparator.comparing(Pending::due).thenComparingLong(Pending::order));
    private Duration elapsed = Duration.ZERO;
    private long started;

    @Override
    public Instant now() {
        return START.plus(elapsed);
    }

    @Override
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public Timer schedule(Duration delay, Runnable onExpiry) {
        var timer = new Pending(elapsed.plus(delay), started++, onExpiry);
        pending.add(timer);
        return () -> pending.remove(timer);
    }

    /** Moves on, running each timer at its own time, those started on the way included. */
    public void advance(Duration time) {
        Duration end = elapsed.plus(time);
        while (!pending.isEmpty() && pending.first().due().compareTo(end) <= 0) {
            Pending next = pending.first();
            pending.remove(next);
            elapsed = next.due();
            next.onExpiry().run();
        }
        elapsed = end;
    }

    public int pendingTimers() {
        return pending.size();
    }
}
