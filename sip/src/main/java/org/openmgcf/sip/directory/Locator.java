package org.openmgcf.sip.directory;

import java.util.List;
import java.util.function.Consumer;

/** Finds the servers behind a peer's name. */
@FunctionalInterface
public interface Locator {
    /** For a gateway whose peers all have literal addresses. */
    Locator NONE = (address, onFound, onFailure) -> onFailure.accept("DNS is not in use");

    /**
     * Returns at once. One of the two callbacks runs, on the call thread.
     *
     * @param onFound given at least one server
     * @param onFailure given the reason, in words for an operator
     */
    void locate(PeerAddress address, Consumer<List<Server>> onFound, Consumer<String> onFailure);
}
