package org.openmgcf.sip.transport;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** One end of a SIP hop. Its address is resolved already, so that using it never waits for DNS. */
public record Endpoint(Protocol protocol, InetSocketAddress address) {
    public Endpoint {
        if (address.isUnresolved()) {
            throw new IllegalArgumentException(address.getHostString() + " is not resolved");
        }
    }

    public InetAddress host() {
        return address.getAddress();
    }

    /** For example {@code udp://127.0.0.1:5060}. */
    @Override
    public String toString() {
        return protocol.lowerCaseName() + "://"
                + NetUtil.toSocketAddressString(NetUtil.toAddressString(host()), address.getPort());
    }
}
