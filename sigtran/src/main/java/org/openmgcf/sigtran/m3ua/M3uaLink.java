package org.openmgcf.sigtran.m3ua;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.openmgcf.sigtran.mtp.Link;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the two roles have in common. */
public abstract sealed class M3uaLink implements Link permits ConnectingLink, ListeningLink {
    private static final Logger LOG = LoggerFactory.getLogger(M3uaLink.class);
    private static final int LINES_PER_WINDOW = 10;
    private static final Duration WINDOW = Duration.ofSeconds(10);

    private final LinkContext context;
    private String lastLogged = "";
    private Duration endOfWindow = Duration.ZERO;
    private int linesInWindow;

    M3uaLink(LinkContext context) {
        this.context = context;
    }

    /** Takes the link down in order. The result completes when no association or timer is left. */
    public abstract CompletableFuture<Void> close();

    @Override
    public final int priority() {
        return context.settings().priority();
    }

    final LinkContext context() {
        return context;
    }

    final void reportChange() {
        context.listener().onChange(this);
    }

    /** Logs the status unless it was the last one logged, as it is when a link fails again and again in one way. */
    final void logStatus() {
        String line = status().state() + ": " + status().detail();
        Duration now = context.environment().clock().elapsed();
        if (now.compareTo(endOfWindow) >= 0) {
            endOfWindow = now.plus(WINDOW);
            linesInWindow = 0;
        }
        if (line.equals(lastLogged) || linesInWindow == LINES_PER_WINDOW) {
            return;
        }
        lastLogged = line;
        LOG.info("Link {} is {}", context.name(), line);
        if (++linesInWindow == LINES_PER_WINDOW) {
            lastLogged = "";
            LOG.warn(
                    "Link {} keeps changing state; for up to {} s, that is not logged",
                    context.name(),
                    WINDOW.toSeconds());
        }
    }
}
