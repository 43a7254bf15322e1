package org.openmgcf.mgcf.admin;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openmgcf.sigtran.mtp.LinkStatus;

/**
 * Asks the call thread for its state, which takes long when it has many calls. Requests that waited together share
 * one answer, and pauses keep polling to a fifth of that thread's time. Only one thread uses it.
 */
final class Snapshots {
    private static final int PAUSE_FOR_EACH_COST = 4;
    private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(1);

    /** @param begun like every time here, in nanoseconds */
    record Snapshot(long begun, GatewayStatus status, List<LinkStatus> links) {}

    private final Supplier<GatewayStatus> status;
    private final Supplier<List<LinkStatus>> links;
    private final LongSupplier time;
    private final LongConsumer sleep;
    private @Nullable Snapshot latest;
    private long pauseEnd;

    Snapshots(Supplier<GatewayStatus> status, Supplier<List<LinkStatus>> links, LongSupplier time, LongConsumer sleep) {
        this.status = status;
        this.links = links;
        this.time = time;
        this.sleep = sleep;
        this.pauseEnd = time.getAsLong();
    }

    Snapshot noOlderThan(long arrival) {
        if (latest == null || latest.begun() - arrival < 0) {
            sleep.accept(Math.max(0, pauseEnd - time.getAsLong()));
            latest = new Snapshot(time.getAsLong(), status.get(), links.get());
            long now = time.getAsLong();
            pauseEnd = now + Math.min(PAUSE_FOR_EACH_COST * (now - latest.begun()), LONGEST_PAUSE);
        }
        return latest;
    }
}
