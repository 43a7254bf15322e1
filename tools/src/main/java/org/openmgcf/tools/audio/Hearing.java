package org.openmgcf.tools.audio;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What a party has heard lately. It reads as {@code 600 Hz}, {@code 600 Hz and 800 Hz} or {@code nothing}.
 *
 * @param hertz in rising order
 */
public record Hearing(List<Integer> hertz) {

    /** The frequencies that can be heard. */
    public static final List<Integer> KNOWN_HERTZ = List.of(Tone.RINGING_HERTZ, 600, 800, 1000, 1400, 1800);

    public static final Hearing NOTHING = new Hearing(List.of());

    public Hearing {
        hertz = hertz.stream().sorted().toList();
    }

    public static Hearing of(Integer... hertz) {
        return new Hearing(List.of(hertz));
    }

    @Override
    public String toString() {
        return hertz.isEmpty()
                ? "nothing"
                : hertz.stream().map(frequency -> frequency + " Hz").collect(Collectors.joining(" and "));
    }
}
