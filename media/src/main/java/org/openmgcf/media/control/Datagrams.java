package org.openmgcf.media.control;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.WireMessage;

/** The seam between the drivers and the network. */
public interface Datagrams {
    /** The longest datagram that is read, in octets. */
    int MAX_SIZE = 8192;

    /** Takes the address at once, on any thread. The socket is then used on the call thread alone. */
    Socket bind(InetSocketAddress address, WireMessage.Protocol protocol) throws IOException;

    /** A bound address. */
    interface Socket {
        InetSocketAddress localAddress();

        /** Called once, before anything is sent. */
        void start(Receiver receiver);

        /** May lose the datagram. Nothing is received before it has returned. */
        void send(InetSocketAddress to, Octets datagram);
    }

    /** Hears each datagram. One over the limit may have been cut, but is still over it. */
    @FunctionalInterface
    interface Receiver {
        void onDatagram(InetSocketAddress from, Octets datagram);
    }
}
