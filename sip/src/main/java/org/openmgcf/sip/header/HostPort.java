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
        if (!isHost(host)) {
            throw new IllegalArgumentException("Not a host: " + PlainText.of(host));
        }
        if (port.isPresent() && !isPort(port.getAsInt())) {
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

    /** There may be spaces around the colon, as in a Via. */
    static Optional<HostPort> parse(String text) {
        int colon = text.indexOf(':', text.indexOf(']') + 1);
        String host = (colon < 0 ? text : text.substring(0, colon)).strip();
        if (!isHost(host)) {
            return Optional.empty();
        }
        return colon < 0
                ? Optional.of(of(host))
                : Syntax.number(text.substring(colon + 1).strip())
                        .filter(HostPort::isPort)
                        .map(port -> new HostPort(host, OptionalInt.of(port.intValue())));
    }

    private static boolean isHost(String text) {
        return text.startsWith("[")
                ? NetUtil.isValidIpV6Address(text) && text.indexOf('%') < 0
                : Syntax.consistsOf(text, "-._");
    }

    private static boolean isPort(long number) {
        return number >= 1 && number <= MAX_PORT;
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
