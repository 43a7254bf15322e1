package org.openmgcf.core.observe;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** The current value of each {@link Counter}. Any thread may read them. */
public final class Counters {
    private final Map<Counter, AtomicLong> values = new EnumMap<>(Counter.class);

    public Counters() {
        for (Counter counter : Counter.values()) {
            values.put(counter, new AtomicLong());
        }
    }

    public void increment(Counter counter) {
        cell(counter).incrementAndGet();
    }

    public long get(Counter counter) {
        return cell(counter).get();
    }

    private AtomicLong cell(Counter counter) {
        return Objects.requireNonNull(values.get(counter));
    }
}
