package org.openmgcf.tools.demo;

import org.openmgcf.tools.audio.Hearing;
import org.openmgcf.tools.audio.Tone;
import org.openmgcf.tools.exchange.CircuitAudio;

/** A party and its tone. Bob and Dave are both behind the exchange, and so have its tone. */
enum Voice {
    ALICE("Alice", 600),
    CAROL("Carol", 800),
    BOB("Bob", CircuitAudio.HERTZ),
    DAVE("Dave", CircuitAudio.HERTZ);

    /** What a script expects a party to hear, and nothing else. */
    record Heard(Voice listener, Hearing hearing, String words) {
        @Override
        public String toString() {
            return listener + " hears " + words;
        }
    }

    private final String title;
    private final int hertz;

    Voice(String title, int hertz) {
        this.title = title;
        this.hertz = hertz;
    }

    int hertz() {
        return hertz;
    }

    Heard hears(Voice speaker) {
        return hears(speaker.title, Hearing.of(speaker.hertz));
    }

    Heard hearsRingingTone() {
        return hears("ringing tone", Hearing.of(Tone.RINGING_HERTZ));
    }

    Heard hearsNothing() {
        return new Heard(this, Hearing.NOTHING, Hearing.NOTHING.toString());
    }

    private Heard hears(String source, Hearing hearing) {
        return new Heard(this, hearing, source + " (" + hearing + ")");
    }

    @Override
    public String toString() {
        return title;
    }
}
