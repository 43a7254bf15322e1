package org.openmgcf.tools.audio;

import java.time.Duration;
import java.util.function.Consumer;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.time.Clock;
import org.openmgcf.core.time.Timer;

/** A steady sine wave, as an RTP packet every 20 ms until it is stopped. */
public final class Tone {

    /** ITU-T E.180's frequency for ringing tone. */
    public static final int RINGING_HERTZ = 425;

    private static final Duration PACKET_TIME = Duration.ofMillis(20);
    private static final int SAMPLES_PER_PACKET = 160;
    /** About -9 dBm0. */
    private static final int AMPLITUDE = 8000;

    private final Clock clock;
    private final int hertz;
    private final G711 law;
    private final int source;
    private final Consumer<Octets> line;
    private long packets;
    private Timer next = Timer.NONE;

    /** It starts silent. */
    public Tone(Environment environment, int hertz, G711 law, Consumer<Octets> line) {
        this.clock = environment.clock();
        this.hertz = hertz;
        this.law = law;
        this.source = environment.random().nextInt();
        this.line = line;
    }

    public void play() {
        stop();
        sendAt(clock.elapsed());
    }

    public void stop() {
        next.cancel();
        next = Timer.NONE;
    }

    public boolean isPlaying() {
        return next != Timer.NONE;
    }

    private void sendAt(Duration due) {
        Duration wait = due.minus(clock.elapsed());
        if (wait.isNegative()) {
            // After a stall it goes on from now, without a burst.
            next = clock.schedule(Duration.ZERO, () -> send(clock.elapsed()));
        } else {
            next = clock.schedule(wait, () -> send(due));
        }
    }

    private void send(Duration due) {
        sendAt(due.plus(PACKET_TIME));
        long firstSample = packets * SAMPLES_PER_PACKET;
        byte[] payload = new byte[SAMPLES_PER_PACKET];
        for (int i = 0; i < payload.length; i++) {
            double phase = 2 * Math.PI * hertz * (firstSample + i) / G711.SAMPLES_PER_SECOND;
            payload[i] = law.encode((int) (AMPLITUDE * Math.sin(phase)));
        }
        line.accept(new AudioPacket(law, (int) packets++, (int) firstSample, source, Octets.copyOf(payload)).encode());
    }
}
