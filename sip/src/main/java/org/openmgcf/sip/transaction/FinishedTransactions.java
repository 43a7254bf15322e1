package org.openmgcf.sip.transaction;

import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Octets;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sip.transport.Flow;

/**
 * The server transactions that only wait for copies of their request: an INVITE's in Accepted (timer L), and any other in
 * Completed (timer J). A busy gateway has far more of these than calls, so one timer serves all, and each is
 * kept in few objects: every one of them lengthens the collector's pauses.
 */
final class FinishedTransactions {
    /** They may stay this much longer, so that the timer does not run for each of them. */
    private static final Duration SWEEP_INTERVAL = Duration.ofMillis(100);

    /**
     * @param merge the {@link MergeKey} of a request outside a dialog
     * @param response what a copy of the request is sent; empty for an accepted INVITE, whose 2xx the session repeats
     */
    record Remains(@Nullable String merge, String localTag, Flow flow, Octets response, long expiryMillis) {}

    private final Clock clock;
    private final Duration lifetime;
    private final int limit;
    private final Consumer<String> onForgotten;
    /** The oldest first. */
    private final Map<String, Remains> all = new LinkedHashMap<>();

    /** @param limit past it, the oldest is forgotten early */
    FinishedTransactions(Clock clock, Duration lifetime, int limit, Consumer<String> onForgotten) {
        this.clock = clock;
        this.lifetime = lifetime;
        this.limit = limit;
        this.onForgotten = onForgotten;
    }

    int count() {
        return all.size();
    }

    Optional<Remains> find(ServerKey key) {
        return Optional.ofNullable(all.get(key.fields()));
    }

    void add(ServerKey key, @Nullable String merge, String localTag, Flow flow, Octets response) {
        if (all.isEmpty()) {
            clock.schedule(lifetime, this::sweep);
        }
        long expiry = clock.elapsed().plus(lifetime).toMillis();
        all.put(key.fields(), new Remains(merge, localTag, flow, response, expiry));
        if (all.size() > limit) {
            forgetOldest();
        }
    }

    private void sweep() {
        long now = clock.elapsed().toMillis();
        while (!all.isEmpty() && oldest().expiryMillis() <= now) {
            forgetOldest();
        }
        if (!all.isEmpty()) {
            clock.schedule(
                    Collections.max(List.of(Duration.ofMillis(oldest().expiryMillis() - now), SWEEP_INTERVAL)),
                    this::sweep);
        }
    }

    private Remains oldest() {
        return all.values().iterator().next();
    }

    private void forgetOldest() {
        Iterator<Remains> oldestFirst = all.values().iterator();
        String merge = oldestFirst.next().merge();
        oldestFirst.remove();
        if (merge != null) {
            onForgotten.accept(merge);
        }
    }
}
