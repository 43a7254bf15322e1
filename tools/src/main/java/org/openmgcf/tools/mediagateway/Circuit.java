package org.openmgcf.tools.mediagateway;

import java.util.Optional;
import java.util.function.Consumer;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.tools.audio.G711;
import org.openmgcf.tools.audio.Tone;

/** A timeslot, played by RTP to and from a fixed address. */
final class Circuit extends Termination {

    private final G711 law;
    private final Consumer<Octets> line;
    private final Tone ringingTone;

    Circuit(Environment environment, String name, G711 law, Consumer<Octets> line) {
        super(name);
        this.law = law;
        this.line = line;
        this.ringingTone = new Tone(environment, Tone.RINGING_HERTZ, law, line);
    }

    /** The tone has no cadence, and takes the place of all other audio. */
    void ring(boolean on) {
        if (on) {
            ringingTone.play();
        } else {
            ringingTone.stop();
        }
    }

    boolean isInUse() {
        return context().isPresent() || ringingTone.isPlaying();
    }

    @Override
    void enter(Context next) {
        super.enter(next);
        line.accept(Relay.KEEP_ALIVE);
    }

    @Override
    void release() {
        super.release();
        ringingTone.stop();
    }

    @Override
    Optional<G711> law() {
        return Optional.of(law);
    }

    @Override
    void send(Octets datagram) {
        if (!ringingTone.isPlaying()) {
            line.accept(datagram);
        }
    }
}
