package org.openmgcf.sigtran.transport;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.Collectors;

/** One port on one host address, or on several if the end is a multi-homed SCTP one. The first is the primary. */
public record TransportAddress(List<InetAddress> hosts, int port) {
    public TransportAddress {
        hosts = List.copyOf(hosts);
        if (hosts.isEmpty() || port < 0 || port > 0xFFFF) {
            throw new IllegalArgumentException("An address needs at least one host, and a port from 0 to 65535");
        }
    }

    public static TransportAddress of(InetSocketAddress address) {
        if (address.isUnresolved()) {
            throw new IllegalArgumentException("The host name " + address.getHostString() + " is not known");
        }
        return new TransportAddress(List.of(address.getAddress()), address.getPort());
    }

    public static TransportAddress loopback(int port) {
        return new TransportAddress(List.of(InetAddress.getLoopbackAddress()), port);
    }

    public InetSocketAddress primary() {
        return new InetSocketAddress(hosts.get(0), port);
    }

    @Override
    public String toString() {
        return hosts.stream()
                .map(host -> NetUtil.toSocketAddressString(NetUtil.toAddressString(host), port))
                .collect(Collectors.joining(" and "));
    }
}
