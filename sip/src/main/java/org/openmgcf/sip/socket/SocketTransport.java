package org.openmgcf.sip.socket;

import io.netty.channel.ChannelFuture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.sip.tls.TlsSettings;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;

/** The {@link SipTransport} on real sockets. Open and close it from any thread but the call thread. */
public final class SocketTransport implements SipTransport, AutoCloseable {
    private final CallThread thread;
    private final Delivery delivery;
    private final UdpSockets udp;
    private final TcpSockets tcp;
    private final List<BoundListener> listeners = new ArrayList<>();

    private SocketTransport(CallThread thread, Environment environment, Optional<Handshakes> handshakes) {
        this.thread = thread;
        this.delivery = new Delivery(environment);
        this.udp = new UdpSockets(thread, delivery);
        this.tcp = new TcpSockets(thread, delivery, handshakes);
    }

    /** Opens a transport without TLS. */
    public static SocketTransport open(CallThread thread, Environment environment, List<Listener> listeners)
            throws IOException {
        return open(thread, environment, listeners, Optional.empty());
    }

    /** @throws IOException naming the address that could not be bound; no socket is then left open */
    public static SocketTransport open(
            CallThread thread, Environment environment, List<Listener> listeners, Optional<TlsSettings> tls)
            throws IOException {
        if (tls.isEmpty()
                && listeners.stream().anyMatch(listener -> listener.endpoint().protocol() == Protocol.TLS)) {
            throw new IllegalArgumentException("A TLS listener needs a certificate");
        }
        var transport = new SocketTransport(
                thread, environment, tls.isPresent() ? Optional.of(new Handshakes(tls.get())) : Optional.empty());
        for (Listener listener : listeners) {
            ChannelFuture bound = transport.bind(listener).awaitUninterruptibly();
            if (!bound.isSuccess()) {
                transport.close();
                throw new IOException(
                        "Cannot listen for SIP on " + listener.endpoint() + ": "
                                + bound.cause().getMessage(),
                        bound.cause());
            }
            transport.listeners.add(new BoundListener(listener, bound.channel()));
        }
        return transport;
    }

    /** What is listened on, in the order given, with the real port where 0 was asked for. */
    public List<Endpoint> endpoints() {
        return listeners.stream().map(BoundListener::endpoint).toList();
    }

    /** The TCP and TLS connections that are open or opening. Ask on the call thread. */
    public int connectionCount() {
        return tcp.connectionCount();
    }

    @Override
    public void deliverTo(Receiver receiver) {
        delivery.deliverTo(receiver);
    }

    @Override
    public Optional<Flow> flowTo(Endpoint remote) {
        return listeners.stream()
                .filter(listener -> listener.canReach(remote))
                .max(Comparator.comparingInt(listener -> listener.closenessTo(remote.host())))
                .map(listener -> new Flow(listener.advertised(), remote));
    }

    @Override
    public void send(Flow flow, Octets message, Runnable onFailure) {
        Runnable failLater = () -> thread.execute(onFailure);
        Optional<BoundListener> from = listenerOf(flow);
        if (from.isEmpty() || !from.get().channel().isOpen()) {
            failLater.run();
        } else if (flow.protocol() == Protocol.UDP) {
            udp.send(from.get(), flow.remote(), message, failLater);
        } else {
            sendOnConnection(from.get(), flow, message, failLater);
        }
    }

    @Override
    public void close() {
        listeners.forEach(listener -> listener.channel().close().awaitUninterruptibly());
        thread.runAndWait(tcp::close);
    }

    private Optional<BoundListener> listenerOf(Flow flow) {
        for (BoundListener bound : listeners) {
            if (bound.listener().endpoint().protocol() == flow.protocol()
                    && bound.advertised().equals(flow.local())) {
                return Optional.of(bound);
            }
        }
        return Optional.empty();
    }

    /** Opening a socket throws if the process has run out of files, and the sender may be halfway through clearing. */
    private void sendOnConnection(BoundListener from, Flow flow, Octets message, Runnable onFailure) {
        try {
            tcp.send(from, flow, message, onFailure);
        } catch (RuntimeException e) {
            delivery.reportFailure(flow.remote(), "Cannot open a connection", e);
            onFailure.run();
        }
    }

    private ChannelFuture bind(Listener listener) {
        return listener.endpoint().protocol() == Protocol.UDP ? udp.bind(listener) : tcp.bind(listener);
    }
}
