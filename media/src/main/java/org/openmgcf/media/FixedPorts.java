package org.openmgcf.media;

import java.util.Optional;

/** A connection on a device that takes no commands. */
final class FixedPorts implements MediaConnection {
    private final LocalMedia local;
    private final Runnable onClose;
    private boolean closed;

    FixedPorts(LocalMedia local, Runnable onClose) {
        this.local = local;
        this.onClose = onClose;
    }

    @Override
    public Optional<LocalMedia> local() {
        return Optional.of(local);
    }

    @Override
    public void join(MediaStream stream) {}

    @Override
    public void playRingingTone() {}

    @Override
    public void loopBack(boolean on) {}

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            onClose.run();
        }
    }
}
