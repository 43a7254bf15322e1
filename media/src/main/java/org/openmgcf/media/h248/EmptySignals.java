package org.openmgcf.media.h248;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.openmgcf.media.control.Refusal;

/**
 * How one device is told to stop its signals. RFC 3525 B.2 wants braces after the keyword and later versions forbid
 * them, but version 1 has devices of both minds.
 */
final class EmptySignals {
    /** Sends a descriptor to a termination. */
    @FunctionalInterface
    interface Modification {
        void send(Descriptor signals, Runnable done, Consumer<Refusal> failed);
    }

    private static final Descriptor BARE = Descriptor.of(Token.SIGNALS);
    private static final Descriptor BRACED = Descriptor.of(Token.SIGNALS, Descriptor.named(""));

    private final IntSupplier version;
    private Descriptor lastAccepted = BARE;

    EmptySignals(IntSupplier version) {
        this.version = version;
    }

    void send(Modification modification, Runnable done, Consumer<Refusal> failed) {
        if (version.getAsInt() > 1) {
            modification.send(BARE, done, failed);
            return;
        }
        Descriptor other = lastAccepted.equals(BARE) ? BRACED : BARE;
        Runnable learn = () -> {
            lastAccepted = other;
            done.run();
        };
        modification.send(lastAccepted, done, refusal -> modification.send(other, learn, failed));
    }
}
