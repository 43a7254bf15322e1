package org.openmgcf.tools.audio;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.openmgcf.core.Octets;
import org.openmgcf.media.control.Datagrams;

/** The seam between audio and the network. It is used on one thread. */
public interface RtpPorts {

    /** @param address with port 0 for a free one */
    Port open(InetSocketAddress address, Datagrams.Receiver receiver) throws IOException;

    /** A bound address. */
    interface Port {

        InetSocketAddress address();

        /** May lose the datagram. */
        void send(InetSocketAddress to, Octets datagram);

        void close();
    }
}
