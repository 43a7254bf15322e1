package org.openmgcf.tools.mediagateway;

import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.tools.audio.AudioPacket;
import org.openmgcf.tools.audio.G711;

/** One side of the relay, in H.248's words: what it receives goes to the other terminations of its context. */
abstract sealed class Termination permits Circuit, RtpStream {

    private final String name;
    private Mode mode = Mode.INACTIVE;
    private Optional<Context> context = Optional.empty();

    Termination(String name) {
        this.name = name;
    }

    final String name() {
        return name;
    }

    final Optional<Context> context() {
        return context;
    }

    final void setMode(Mode wanted) {
        mode = wanted;
    }

    void enter(Context next) {
        leave();
        context = Optional.of(next);
        next.add(this);
    }

    /** Ends its part in a call. */
    void release() {
        leave();
        mode = Mode.INACTIVE;
    }

    /** Takes a datagram from its far end. */
    final void receive(Octets datagram) {
        if (mode == Mode.LOOPBACK) {
            send(datagram);
        } else if (mode.receives()) {
            context.stream()
                    .flatMap(joined -> joined.members().stream())
                    .filter(other -> other != this && other.mode.sends())
                    .forEach(other -> other.send(other.inOwnLaw(datagram)));
        }
    }

    /** Empty if it carries something else than G.711. */
    abstract Optional<G711> law();

    abstract void send(Octets datagram);

    private Octets inOwnLaw(Octets datagram) {
        return law().flatMap(own -> AudioPacket.parse(datagram)
                        .filter(packet -> packet.law() != own)
                        .map(packet -> packet.in(own).encode()))
                .orElse(datagram);
    }

    private void leave() {
        context.ifPresent(old -> old.remove(this));
        context = Optional.empty();
    }
}
