package org.openmgcf.sip.socket;

import io.netty.channel.Channel;
import java.math.BigInteger;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.openmgcf.sip.transport.Endpoint;

/** A listener whose socket is open. */
record BoundListener(Listener listener, Channel channel) {
    Endpoint endpoint() {
        return new Endpoint(
                listener.endpoint().protocol(),
                new InetSocketAddress(listener.endpoint().host(), port()));
    }

    InetSocketAddress advertised() {
        return new InetSocketAddress(listener.advertised(), port());
    }

    boolean canReach(Endpoint remote) {
        return remote.protocol() == listener.endpoint().protocol()
                && remote.host() instanceof Inet6Address == listener.advertised() instanceof Inet6Address;
    }

    /** How many leading bits our address shares with a host's: the best guess at which listener faces it. */
    int closenessTo(InetAddress host) {
        var ours = new BigInteger(1, listener.advertised().getAddress());
        return host.getAddress().length * Byte.SIZE
                - ours.xor(new BigInteger(1, host.getAddress())).bitLength();
    }

    private int port() {
        return ((InetSocketAddress) channel.localAddress()).getPort();
    }
}
