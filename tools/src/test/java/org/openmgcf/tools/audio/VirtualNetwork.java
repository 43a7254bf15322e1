package org.openmgcf.tools.audio;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.media.control.Datagrams;

/** UDP on the virtual clock: each datagram arrives 1 ms later, if its address is bound. */
public final class VirtualNetwork implements RtpPorts, Datagrams {

    private final VirtualClock clock;
    private final Map<InetSocketAddress, Receiver> bound = new HashMap<>();
    private int nextFreePort = 50_000;

    public VirtualNetwork(VirtualClock clock) {
        this.clock = clock;
    }

    public static InetSocketAddress port(int number) {
        return new InetSocketAddress(NetUtil.LOCALHOST4, number);
    }

    public int boundPorts() {
        return bound.size();
    }

    /** Unbinds every address that the test does not name, as if their process had been killed. */
    public void keepOnly(InetSocketAddress... addresses) {
        bound.keySet().retainAll(List.of(addresses));
    }

    @Override
    public Port open(InetSocketAddress wanted, Receiver receiver) {
        InetSocketAddress address = wanted.getPort() == 0 ? port(nextFreePort += 2) : wanted;
        bound.put(address, receiver);
        return new Port() {
            @Override
            public InetSocketAddress address() {
                return address;
            }

            @Override
            public void send(InetSocketAddress to, Octets datagram) {
                carry(address, to, datagram);
            }

            @Override
            public void close() {
                bound.remove(address);
            }
        };
    }

    @Override
    public Socket bind(InetSocketAddress address, WireMessage.Protocol protocol) {
        return new Socket() {
            @Override
            public InetSocketAddress localAddress() {
                return address;
            }

            @Override
            public void start(Receiver receiver) {
                bound.put(address, receiver);
            }

            @Override
            public void send(InetSocketAddress to, Octets datagram) {
                carry(address, to, datagram);
            }
        };
    }

    private void carry(InetSocketAddress from, InetSocketAddress to, Octets datagram) {
        if (bound.containsKey(from)) {
            clock.schedule(
                    Duration.ofMillis(1),
                    () -> Optional.ofNullable(bound.get(to))
                            .ifPresent(receiver -> receiver.onDatagram(from, datagram)));
        }
    }
}
