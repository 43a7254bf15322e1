package org.openmgcf.isup.circuit;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** The duration of every timer: its standard one, unless it is overridden. */
public record IsupTimers(Map<IsupTimer, Duration> overrides) {
    public static final IsupTimers STANDARD = new IsupTimers(Map.of());

    public IsupTimers {
        overrides.forEach((timer, duration) -> {
            if (duration.isNegative() || duration.isZero()) {
                throw new IllegalArgumentException(timer + " must be longer than zero");
            }
        });
        overrides = Map.copyOf(overrides);
    }

    public IsupTimers with(IsupTimer timer, Duration duration) {
        var changed = new HashMap<>(overrides);
        changed.put(timer, duration);
        return new IsupTimers(changed);
    }

    public Duration get(IsupTimer timer) {
        return overrides.getOrDefault(timer, timer.standard());
    }
}
