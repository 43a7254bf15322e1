package org.openmgcf.isup.circuit;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.message.Cic;

/** The circuits that are free for an outgoing call, in the order in which they will be taken. */
final class CircuitSelector {
    private final CircuitGroupSettings settings;
    private final NavigableMap<Long, Circuit> free = new TreeMap<>();
    private final Map<Circuit, Long> ranks = new HashMap<>();
    private long freed;
    private @Nullable Circuit avoided;

    CircuitSelector(CircuitGroupSettings settings) {
        this.settings = settings;
    }

    void update(Circuit circuit, boolean isFree) {
        if (isFree && !ranks.containsKey(circuit)) {
            Long rank = rank(circuit.cic());
            ranks.put(circuit, rank);
            free.put(rank, circuit);
        } else if (!isFree && ranks.containsKey(circuit)) {
            free.remove(ranks.remove(circuit));
        }
    }

    Optional<Circuit> next() {
        for (Circuit circuit : free.values()) {
            if (!circuit.equals(avoided)) {
                return Optional.of(circuit);
            }
        }
        return Optional.empty();
    }

    int freeCount() {
        return free.size();
    }

    /** Keeps a repeat attempt off the circuit that has just failed, which may be idle again already. */
    void avoiding(Circuit circuit, Runnable attempt) {
        avoided = circuit;
        try {
            attempt.run();
        } finally {
            avoided = null;
        }
    }

    private long rank(Cic cic) {
        freed++;
        return switch (settings.selection()) {
            case ASCENDING -> cic.value();
            case DESCENDING -> -cic.value();
            case CONTROLLED_FIRST -> settings.controls(cic) ? freed : Long.MAX_VALUE - freed;
        };
    }
}
