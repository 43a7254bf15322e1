package org.openmgcf.core.time;

import java.time.Duration;
import java.time.Instant;

/** Tells the time and runs timers, always on the thread that owns the call state. */
public interface Clock {
    /** The time of day, for records and traces. It can jump; measure intervals with {@link #elapsed}. */
    Instant now();

    /** Time since an arbitrary start. It never goes back. */
    Duration elapsed();

    Timer schedule(Duration delay, Runnable onExpiry);
}
