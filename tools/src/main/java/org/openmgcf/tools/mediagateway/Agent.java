package org.openmgcf.tools.mediagateway;

import org.openmgcf.core.Octets;

/** The gateway's end of one control protocol. */
interface Agent {

    /** Tells the controller that the gateway has just started. */
    void announce();

    /** Takes a datagram from the controller. */
    void onDatagram(Octets datagram);
}
