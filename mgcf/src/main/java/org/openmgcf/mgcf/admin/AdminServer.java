package org.openmgcf.mgcf.admin;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.openmgcf.mgcf.config.AdminConfig;
import org.openmgcf.sip.tls.TlsSettings;

/** The admin interface's listener: HTTP or HTTPS, one request to a connection. */
public final class AdminServer implements AutoCloseable {
    private static final int MAX_CONNECTIONS = 256;
    private static final int MAX_BODY = 64 * 1024;
    private static final int WORKERS = 4;

    /** Each piece of a body holds on to the whole buffer that it was read into, so both must be few and small. */
    private static final int RECEIVE_BUFFER = 1024;

    private static final int MAX_BODY_PIECES = 8;

    private final EventLoopGroup thread =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("admin"), NioIoHandler.newFactory());
    private final ChannelGroup connections = new DefaultChannelGroup(thread.next());
    /** Those whose request has not come yet, the oldest first. Only the listener's thread uses it. */
    private final Set<Channel> silent = new LinkedHashSet<>();

    private final ExecutorService workers = new ThreadPoolExecutor(
            WORKERS,
            WORKERS,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_CONNECTIONS),
            new DefaultThreadFactory("admin-worker", true));
    private final ChannelFuture bound;

    private AdminServer(InetSocketAddress address, Optional<SslContext> tls, Function<Request, Response> site) {
        bound = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(RECEIVE_BUFFER))
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if the close fails.
                    protected void initChannel(SocketChannel channel) {
                        if (!makeRoom()) {
                            channel.close();
                            return;
                        }
                        connections.add(channel);
                        silent.add(channel);
                        channel.closeFuture().addListener(closed -> silent.remove(channel));
                        tls.ifPresent(context -> channel.pipeline().addLast(context.newHandler(channel.alloc())));
                        channel.pipeline()
                                .addLast(
                                        new HttpServerCodec(),
                                        bodyReader(),
                                        new Responder(site, workers, () -> silent.remove(channel)));
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
    }

    /** @param api answers every request under {@code /api} */
    public static AdminServer start(AdminConfig config, Pages pages, Function<Request, Response> api)
            throws IOException {
        Optional<SslContext> tls =
                config.tls().isPresent() ? Optional.of(contextOf(config.tls().get())) : Optional.empty();
        var server = new AdminServer(
                config.listen(),
                tls,
                request -> (request.path() + "/").startsWith("/api/") ? api.apply(request) : pages.respondTo(request));
        if (!server.bound.isSuccess()) {
            server.close();
            throw new IOException(
                    "Cannot listen on " + NetUtil.toSocketAddressString(config.listen()) + " (admin.listen): "
                            + server.bound.cause().getMessage(),
                    server.bound.cause());
        }
        return server;
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) bound.channel().localAddress();
    }

    @Override
    public void close() {
        workers.shutdown();
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
    }

    /** Idle connections must not lock a health check out, or its sender would restart a gateway that has calls. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if the close fails.
    private boolean makeRoom() {
        if (connections.size() < MAX_CONNECTIONS) {
            return true;
        }
        Optional<Channel> oldest = silent.stream().findFirst();
        oldest.ifPresent(channel -> channel.close());
        return oldest.isPresent();
    }

    private static HttpObjectAggregator bodyReader() {
        var reader = new HttpObjectAggregator(MAX_BODY);
        reader.setMaxCumulationBufferComponents(MAX_BODY_PIECES);
        return reader;
    }

    private static SslContext contextOf(TlsSettings tls) throws SSLException {
        return SslContextBuilder.forServer(tls.key(), tls.chain())
                .protocols("TLSv1.3", "TLSv1.2")
                .build();
    }
}
