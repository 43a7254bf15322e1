package org.openmgcf.tools.audio;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.openmgcf.core.time.Clock;
import org.openmgcf.core.time.Timer;

/** Finds the known frequencies in each packet, and remembers them for a moment. */
final class ToneDetector {

    /** Long enough to bridge jitter and loss. */
    static final Duration MEMORY = Duration.ofMillis(400);

    /** 10 ms, which tells the known frequencies apart. */
    private static final int MIN_SAMPLES = 80;
    /** About -45 dBm0. */
    private static final double MIN_MEAN_SQUARE = 90 * 90;
    /** Of a packet's energy. Each of two mixed tones passes, and noise does not. */
    private static final double MIN_SHARE = 0.3;

    private final Clock clock;
    private final Consumer<Hearing> onChange;
    private final Map<Integer, Timer> fading = new HashMap<>();

    ToneDetector(Clock clock, Consumer<Hearing> onChange) {
        this.clock = clock;
        this.onChange = onChange;
    }

    Hearing hearing() {
        return new Hearing(List.copyOf(fading.keySet()));
    }

    void listenTo(AudioPacket packet) {
        int[] samples = packet.samples();
        double energy = IntStream.of(samples)
                .mapToDouble(sample -> (double) sample * sample)
                .sum();
        if (samples.length < MIN_SAMPLES || energy < MIN_MEAN_SQUARE * samples.length) {
            return;
        }
        int before = fading.size();
        for (int hertz : Hearing.KNOWN_HERTZ) {
            if (energyAt(hertz, samples) >= MIN_SHARE * energy) {
                fading.getOrDefault(hertz, Timer.NONE).cancel();
                fading.put(hertz, clock.schedule(MEMORY, () -> forget(hertz)));
            }
        }
        if (fading.size() != before) {
            onChange.accept(hearing());
        }
    }

    private void forget(int hertz) {
        fading.remove(hertz);
        onChange.accept(hearing());
    }

    /** Goertzel's algorithm. */
    private static double energyAt(int hertz, int[] samples) {
        double coefficient = 2 * Math.cos(2 * Math.PI * hertz / G711.SAMPLES_PER_SECOND);
        double last = 0;
        double beforeLast = 0;
        for (int sample : samples) {
            double next = sample + coefficient * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return 2 * (last * last + beforeLast * beforeLast - coefficient * last * beforeLast) / samples.length;
    }
}
