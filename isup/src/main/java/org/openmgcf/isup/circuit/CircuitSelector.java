package org.openmgcf.isup.circuit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.message.Cic;

/** The circuits that are free for an outgoing call, in the order in which they will be taken. */
final class CircuitSelector {
    private final CircuitGroupSettings settings;
    private final RunMap<Boolean> free = new RunMap<>(false);
    /** Whether the order of release is kept. A large trunk would need memory for that, so its codes take turns. */
    private final boolean queues;

    private final NavigableMap<Long, Cic> queue = new TreeMap<>();
    private final Map<Cic, Long> ranks = new HashMap<>();
    private final Set<Cic> uncleared = new HashSet<>();
    private long freed;
    private long turn;
    private int freeCount;
    private @Nullable Cic avoided;

    CircuitSelector(CircuitGroupSettings settings) {
        this.settings = settings;
        queues = settings.selection() == SelectionOrder.CONTROLLED_FIRST
                && settings.cics().size() <= Backlog.BATCH;
    }

    /** For codes that are all free, or all not free, at present. */
    void update(long first, long last, boolean isFree) {
        if (free.get(first) == isFree) {
            return;
        }
        free.put(first, last, isFree);
        freeCount += Math.toIntExact(last - first + 1) * (isFree ? 1 : -1);
        if (queues) {
            for (long code = first; code <= last; code++) {
                if (isFree) {
                    enqueue(new Cic(code));
                } else {
                    queue.remove(ranks.remove(new Cic(code)));
                }
            }
        }
    }

    Optional<Cic> next() {
        if (queues) {
            for (Cic cic : queue.values()) {
                if (isUsable(cic)) {
                    return Optional.of(cic);
                }
            }
            return Optional.empty();
        }
        return switch (settings.selection()) {
            case ASCENDING -> search(0, 1, this::isUsable);
            case DESCENDING -> search(Cic.MAX_VALUE, -1, this::isUsable);
            case CONTROLLED_FIRST -> nextInTurn();
        };
    }

    int freeCount() {
        return freeCount;
    }

    /** Keeps new calls off an idle circuit whose last user has yet to hear of the end, and so still has its media. */
    void setUncleared(Cic cic, boolean isUncleared) {
        if (isUncleared) {
            uncleared.add(cic);
        } else {
            uncleared.remove(cic);
        }
    }

    /** Keeps a repeat attempt off the circuit that has just failed, which may be idle again already. */
    void avoiding(Cic cic, Runnable attempt) {
        avoided = cic;
        try {
            attempt.run();
        } finally {
            avoided = null;
        }
    }

    private void enqueue(Cic cic) {
        freed++;
        Long rank = settings.controls(cic) ? freed : Long.MAX_VALUE - freed;
        ranks.put(cic, rank);
        queue.put(rank, cic);
    }

    private Optional<Cic> nextInTurn() {
        Predicate<Cic> ours = cic -> settings.controls(cic) && isUsable(cic);
        Optional<Cic> next = search(turn, 1, ours).or(() -> search(0, 1, ours));
        next.ifPresent(cic -> turn = cic.value() + 1);
        return next.or(() -> search(Cic.MAX_VALUE, -1, this::isUsable));
    }

    private Optional<Cic> search(long from, int step, Predicate<Cic> wanted) {
        long code = from;
        while (code >= 0 && code <= Cic.MAX_VALUE) {
            RunMap.Stretch<Boolean> stretch = free.around(code);
            if (!stretch.value()) {
                code = step > 0 ? stretch.last() : stretch.first();
            } else if (wanted.test(new Cic(code))) {
                return Optional.of(new Cic(code));
            }
            code += step;
        }
        return Optional.empty();
    }

    private boolean isUsable(Cic cic) {
        return !cic.equals(avoided) && !uncleared.contains(cic);
    }
}
