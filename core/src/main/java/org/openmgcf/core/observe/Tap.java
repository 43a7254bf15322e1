package org.openmgcf.core.observe;

/** Sees each message as it crosses a socket. It is called on the call thread and must not block. */
@FunctionalInterface
public interface Tap {
    /** Transports compare with this, to save the copy when nobody listens. */
    Tap NONE = message -> {};

    void onMessage(WireMessage message);
}
