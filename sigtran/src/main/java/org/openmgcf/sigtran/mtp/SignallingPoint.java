package org.openmgcf.sigtran.mtp;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * This node's place in the SS7 network.
 *
 * @param destinations the point codes that it sends to, and so wants pause, resume and status for
 */
public record SignallingPoint(PointCode pointCode, NetworkIndicator network, Set<PointCode> destinations) {
    public SignallingPoint {
        destinations = Collections.unmodifiableSet(new TreeSet<>(destinations));
    }
}
