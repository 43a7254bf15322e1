package org.openmgcf.sip.transport;

import java.net.InetSocketAddress;

/**
 * The way between one of our listeners and a remote endpoint.
 *
 * @param local the listener's address, as it is written in Via and Contact
 * @param reconnectPort where the remote host takes a new connection, once the one with {@code remote} has closed
 */
public record Flow(InetSocketAddress local, Endpoint remote, int reconnectPort) {
    public Flow(InetSocketAddress local, Endpoint remote) {
        this(local, remote, remote.address().getPort());
    }

    public Protocol protocol() {
        return remote.protocol();
    }

    /** The endpoint at which the remote host listens. */
    public Endpoint reconnectEndpoint() {
        return new Endpoint(protocol(), new InetSocketAddress(remote.host(), reconnectPort));
    }
}
