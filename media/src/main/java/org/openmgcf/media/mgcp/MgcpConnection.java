package org.openmgcf.media.mgcp;

import java.util.function.Consumer;
import org.openmgcf.media.control.DeviceConnection;
import org.openmgcf.media.control.Refusal;

/** What the two kinds of circuit have in common: each is one call on one endpoint. */
interface MgcpConnection extends DeviceConnection {
    MgcpCall call();

    @Override
    default void audit(Runnable done, Consumer<Refusal> lost) {
        call().audit(done, lost);
    }
}
