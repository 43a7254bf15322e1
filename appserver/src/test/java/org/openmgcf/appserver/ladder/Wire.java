package org.openmgcf.appserver.ladder;

import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;

/** The network around the server. What the server sends to itself comes back, as through a proxy. */
final class Wire implements SipTransport {
    static final InetSocketAddress SERVER = new InetSocketAddress("192.0.2.100", 5060);

    private final Map<InetSocketAddress, Deque<Seen>> inboxes = new HashMap<>();
    private final Deque<Runnable> inFlight = new ArrayDeque<>();
    private final VirtualClock clock;
    private Receiver receiver;

    Wire(VirtualClock clock) {
        this.clock = clock;
    }

    @Override
    public void deliverTo(Receiver server) {
        receiver = server;
    }

    @Override
    public Optional<Flow> flowTo(Endpoint remote) {
        return Optional.of(new Flow(SERVER, remote));
    }

    @Override
    public void send(Flow flow, Octets message, Runnable onFailure) {
        if (flow.remote().address().equals(SERVER)) {
            inFlight.add(() -> receiver.onMessage(flow, message));
            return;
        }
        var seen = new Seen(new String(message.toArray(), StandardCharsets.ISO_8859_1));
        if (!seen.startLine().startsWith("SIP/2.0 100")) {
            inbox(flow.remote().address()).add(seen);
        }
    }

    void toServer(InetSocketAddress from, String text) {
        var flow = new Flow(SERVER, new Endpoint(Protocol.UDP, from));
        inFlight.add(() -> receiver.onMessage(flow, Octets.copyOf(text.getBytes(StandardCharsets.ISO_8859_1))));
        while (!inFlight.isEmpty()) {
            inFlight.poll().run();
            // A new call waits for the next turn.
            clock.advance(Duration.ZERO);
        }
    }

    Deque<Seen> inbox(InetSocketAddress address) {
        return inboxes.computeIfAbsent(address, key -> new ArrayDeque<>());
    }

    List<Seen> unread() {
        return inboxes.values().stream().flatMap(Deque::stream).toList();
    }
}
