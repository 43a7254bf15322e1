package org.openmgcf.core;

import java.util.Random;
import java.util.random.RandomGenerator;
import org.openmgcf.core.observe.BadInput;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.time.Clock;

/** Everything that protocol logic takes from the world, so that a test can replace it and a seed can replay it. */
public record Environment(Clock clock, RandomGenerator random, Counters counters, BadInput badInput, Tap tap) {

    /** For real traffic: tags and identifiers cannot be guessed. */
    public static Environment live(Clock clock, Tap tap) {
        return live(clock, tap, new Counters());
    }

    /** For a tap that counts too. */
    public static Environment live(Clock clock, Tap tap, Counters counters) {
        return of(clock, new BufferedRandom(), tap, counters);
    }

    /** For tests and simulations: the same seed gives the same run. */
    public static Environment seeded(Clock clock, long seed) {
        return of(clock, new Random(seed), Tap.NONE, new Counters());
    }

    private static Environment of(Clock clock, RandomGenerator random, Tap tap, Counters counters) {
        return new Environment(clock, random, counters, new BadInput(clock, counters), tap);
    }
}
