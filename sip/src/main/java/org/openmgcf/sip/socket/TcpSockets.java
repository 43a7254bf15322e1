package org.openmgcf.sip.socket;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.ssl.SslHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openmgcf.core.Octets;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;

/** SIP over TCP and TLS: accepts and opens connections, and keeps one for each remote endpoint (RFC 3261 18). */
final class TcpSockets {
    static final int MAX_CONNECTIONS = 1024;

    /** Longer than a call may ring, so that no response still needs the connection. */
    private static final Duration DISPENSABLE_AFTER = Duration.ofMinutes(5);

    private static final int CONNECT_TIMEOUT_MILLIS = 4000;

    /** A few strangers may stay long enough to be told 403, unless that would cost a handshake. They never take a peer's place. */
    private static final int MAX_STRANGERS = 16;

    private static final Duration STRANGER_TIME = Duration.ofSeconds(2);

    private final CallThread thread;
    private final Delivery delivery;
    private final Optional<Handshakes> handshakes;
    private final BufferBudget budget = new BufferBudget();
    private final Map<Endpoint, TcpConnection> accepted = new HashMap<>();
    private final Map<Endpoint, TcpConnection> opened = new HashMap<>();
    private final Set<TcpConnection> peers = new LinkedHashSet<>();
    private final Set<TcpConnection> strangers = new HashSet<>();

    TcpSockets(CallThread thread, Delivery delivery, Optional<Handshakes> handshakes) {
        this.thread = thread;
        this.delivery = delivery;
        this.handshakes = handshakes;
    }

    ChannelFuture bind(Listener listener) {
        return new ServerBootstrap()
                .group(thread.eventLoop())
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        InetSocketAddress local = new BoundListener(listener, channel.parent()).advertised();
                        accept(
                                channel,
                                new Flow(local, new Endpoint(listener.endpoint().protocol(), channel.remoteAddress())));
                    }
                })
                .bind(listener.endpoint().address());
    }

    void send(BoundListener from, Flow flow, Octets message, Runnable onFailure) {
        Endpoint listening = flow.reconnectEndpoint();
        Optional<TcpConnection> existing = openTo(flow.remote(), accepted)
                .filter(connection -> !needsProofOfIdentity(flow, message))
                .or(() -> openTo(flow.remote(), opened))
                .or(() -> openTo(listening, opened))
                .or(() -> openTo(listening, accepted).filter(connection -> flow.protocol() != Protocol.TLS));
        if (existing.isPresent()) {
            existing.get().send(message, onFailure);
        } else if (!delivery.isPeer(listening.host()) || !makeRoomFor(listening)) {
            onFailure.run();
        } else {
            Optional<SslHandler> tls = flow.protocol() == Protocol.TLS
                    ? Optional.of(
                            handshakes.orElseThrow().asClient(delivery.identityOf(listening), flow.reconnectPort()))
                    : Optional.empty();
            var channel = new NioSocketChannel();
            TcpConnection connection = track(channel, new Flow(flow.local(), listening), peers, opened);
            tls.ifPresent(channel.pipeline()::addFirst);
            connection.send(message, onFailure);
            connect(connection, from.endpoint().host(), listening);
        }
    }

    int connectionCount() {
        return peers.size() + strangers.size();
    }

    void close() {
        Stream.concat(peers.stream(), strangers.stream()).toList().forEach(TcpConnection::close);
    }

    /** A connection from the port that a peer listens on need not be that peer's: its name was not checked (RFC 5923 9). */
    private static boolean needsProofOfIdentity(Flow flow, Octets message) {
        return flow.protocol() == Protocol.TLS
                && flow.remote().equals(flow.reconnectEndpoint())
                && !new String(message.toArray(), StandardCharsets.US_ASCII).startsWith("SIP/");
    }

    private static Optional<TcpConnection> openTo(Endpoint remote, Map<Endpoint, TcpConnection> byRemote) {
        return Optional.ofNullable(byRemote.get(remote))
                .filter(connection -> connection.channel().isOpen());
    }

    private void connect(TcpConnection connection, InetAddress localHost, Endpoint remote) {
        ChannelFactory<Channel> factory = connection::channel;
        new Bootstrap()
                .group(thread.eventLoop())
                .channelFactory(factory)
                .disableResolver()
                .option(ChannelOption.TCP_NODELAY, true)
                .option(ChannelOption.SO_KEEPALIVE, true)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_TIMEOUT_MILLIS)
                .handler(new ChannelInboundHandlerAdapter())
                .connect(remote.address(), new InetSocketAddress(localHost, 0))
                .addListener(connected -> {
                    if (!connected.isSuccess()) {
                        delivery.reportFailure(
                                remote, "Cannot connect. Check that the peer listens there", connected.cause());
                        connection.close();
                    }
                });
    }

    private void accept(Channel channel, Flow flow) {
        boolean isPeer = delivery.isPeer(flow.remote().host());
        boolean secure = flow.protocol() == Protocol.TLS;
        boolean admitted = isPeer ? makeRoomFor(flow.remote()) : !secure && strangers.size() < MAX_STRANGERS;
        TcpConnection connection = track(channel, flow, isPeer ? peers : strangers, accepted);
        if (!isPeer) {
            delivery.report(
                    Counter.SIP_FORBIDDEN, flow.remote(), "Connection from a host that is not a configured SIP peer");
            Timer limit = thread.schedule(STRANGER_TIME, connection::close);
            channel.closeFuture().addListener(closed -> limit.cancel());
        }
        if (!admitted) {
            connection.close();
        } else if (secure) {
            channel.pipeline().addFirst(handshakes.orElseThrow().asServer());
        }
    }

    private boolean makeRoomFor(Endpoint remote) {
        if (peers.size() >= MAX_CONNECTIONS) {
            peers.stream()
                    .min(Comparator.comparing(TcpConnection::lastUse))
                    .filter(idlest ->
                            idlest.lastUse().compareTo(thread.elapsed().minus(DISPENSABLE_AFTER)) < 0)
                    .ifPresent(idlest -> idlest.cutOff("This idle connection is closed, to make room for a new one"));
        }
        if (peers.size() >= MAX_CONNECTIONS) {
            delivery.report(Counter.SIP_LIMIT_REACHED, remote, "Too many SIP connections");
            return false;
        }
        return true;
    }

    private TcpConnection track(
            Channel channel, Flow flow, Set<TcpConnection> group, Map<Endpoint, TcpConnection> byRemote) {
        var connection = new TcpConnection(channel, flow, delivery, thread, budget);
        connection.addToPipeline();
        group.add(connection);
        byRemote.put(flow.remote(), connection);
        channel.closeFuture().addListener(closed -> {
            group.remove(connection);
            byRemote.remove(flow.remote(), connection);
            connection.onClosed();
        });
        return connection;
    }
}
