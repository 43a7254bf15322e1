package org.openmgcf.sip.header;

import io.netty.util.NetUtil;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.OptionalInt;
import org.openmgcf.core.observe.PlainText;

/**
 * A host as SIP writes it, with its port if one is given.
 *
 * @param host a name, an IPv4 address, or an IPv6 address in brackets
 */
public record HostPort(String host, OptionalInt port) {
    private static final int MAX_PORT = 65_535;

    public HostPort {
        boolean bracketed = host.startsWith("[") && NetUtil.isValidIpV6Address(host) && host.indexOf('%') < 0;
        if (!bracketed && !Syntax.consistsOf(host, "-._")) {
            throw new IllegalArgumentException("Not a host: " + PlainText.of(host));
        }
        if (port.isPresent() && (port.getAsInt() < 1 || port.getAsInt() > MAX_PORT)) {
            throw new IllegalArgumentException("Not a port: " + port.getAsInt());
        }
    }

    /** @throws IllegalArgumentException if the text cannot be a host */
    public static HostPort of(String host) {
        return new HostPort(host, OptionalInt.empty());
    }

    public static HostPort of(InetSocketAddress address) {
        String literal = NetUtil.toAddressString(address.getAddress());
        String host = address.getAddress() instanceof Inet6Address ? '[' + literal + ']' : literal;
        return new HostPort(host, OptionalInt.of(address.getPort()));
    }

    static HostPort from(gov.nist.core.HostPort parsed) {
        return new HostPort(
                parsed.getHost().getHostname(),
                parsed.hasPort() ? OptionalInt.of(parsed.getPort()) : OptionalInt.empty());
    }

    /** The address, if the host is written as one. A name is never looked up. */
    public Optional<InetAddress> literalAddress() {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(host));
    }

    @Override
    public String toString() {
        return port.isPresent() ? host + ':' + port.getAsInt() : host;
    }
}
