package org.openmgcf.mgcf.admin;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.stream.ChunkedWriteHandler;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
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

    private static final int MAX_BODY = 64 * 1024;
    private static final int API_WORKERS = 4;

    /** Each piece of a body holds on to the whole buffer that it was read into, so both must be few and small. */
    private static final int RECEIVE_BUFFER = 1024;

    private static final int MAX_BODY_PIECES = 8;

    private final EventLoopGroup thread =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("admin"), NioIoHandler.newFactory());
    private final Clients clients = new Clients();
    private final Responder.Site pages;
    private final Responder.Site api;
    private final ChannelFuture bound;

    private AdminServer(
            InetSocketAddress address,
            Optional<SslContext> tls,
            Function<Request, Response> pages,
            Function<Request, Response> api) {
        // Apart, so that commands which wait for a disk do not hold up a health check.
        this.pages = new Responder.Site(workers("admin-pages", 1), pages);
        this.api = new Responder.Site(workers("admin-worker", API_WORKERS), api);
        bound = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .childOption(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(RECEIVE_BUFFER))
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        if (clients.admit(channel)) {
                            tls.ifPresent(context -> channel.pipeline().addLast(context.newHandler(channel.alloc())));
                            channel.pipeline()
                                    .addLast(
                                            new HttpServerCodec(),
                                            bodyReader(),
                                            new ChunkedWriteHandler(),
                                            new Responder(AdminServer.this::siteOf, clients));
                        }
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
    }

    /**
     * @param pages is used by one thread only
     * @param api answers every request under {@code /api}
     */
    public static AdminServer start(
            AdminConfig config, Function<Request, Response> pages, Function<Request, Response> api) throws IOException {
        Optional<SslContext> tls =
                config.tls().isPresent() ? Optional.of(contextOf(config.tls().get())) : Optional.empty();
        var server = new AdminServer(config.listen(), tls, pages, api);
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
        pages.workers().shutdown();
        api.workers().shutdown();
        thread.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
    }

    private Responder.Site siteOf(Request request) {
        return (request.path() + "/").startsWith("/api/") ? api : pages;
    }

    private static ExecutorService workers(String name, int count) {
        return new ThreadPoolExecutor(
                count,
                count,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(Clients.MAX_CONNECTIONS),
                new DefaultThreadFactory(name, true));
    }

    private static HttpObjectAggregator bodyReader() {
        var reader = new HttpObjectAggregator(MAX_BODY, /* closeOnExpectationFailed= */ true);
        reader.setMaxCumulationBufferComponents(MAX_BODY_PIECES);
        return reader;
    }

    private static SslContext contextOf(TlsSettings tls) throws SSLException {
        return SslContextBuilder.forServer(tls.key(), tls.chain())
                .protocols("TLSv1.3", "TLSv1.2")
                .build();
    }
}
