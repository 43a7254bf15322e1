package org.openmgcf.media.mgcp;

import org.openmgcf.media.control.DeviceConnection;

/** What the two kinds of circuit have in common: each is one call on one endpoint. */
interface MgcpConnection extends DeviceConnection {
    MgcpCall call();
}
