package org.openmgcf.mgcf.admin;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Timer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers the one request of a connection, on a worker, because answers wait for the call thread and the disk. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if a write or a close fails.
final class Responder extends SimpleChannelInboundHandler<FullHttpRequest> {
    /** A part of the interface, and the threads that answer for it. */
    record Site(ExecutorService workers, Function<Request, Response> answer) {}

    private static final Logger LOG = LoggerFactory.getLogger(Responder.class);
    private static final Duration TIME_TO_ASK = Duration.ofSeconds(10);
    private static final Duration TIME_TO_ANSWER = Duration.ofMinutes(2);

    private final Function<Request, Site> sites;
    private final Clients clients;
    private Timer deadline = () -> {};
    private boolean asked;

    Responder(Function<Request, Site> sites, Clients clients) {
        this.sites = sites;
        this.clients = clients;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext connection) {
        closeAfter(TIME_TO_ASK, connection);
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext connection) {
        deadline.cancel();
    }

    @Override
    protected void channelRead0(ChannelHandlerContext connection, FullHttpRequest message) {
        if (asked) {
            return;
        }
        asked = true;
        clients.onAsked(connection.channel());
        closeAfter(TIME_TO_ANSWER, connection);
        Optional<Request> request =
                read(message, (InetSocketAddress) connection.channel().remoteAddress());
        if (request.isEmpty()) {
            send(connection, Response.text(HttpResponseStatus.BAD_REQUEST, "The request is malformed or too long.\n"));
            return;
        }
        Site site = sites.apply(request.get());
        try {
            site.workers().execute(() -> sendFromWorker(connection, responseTo(request.get(), site)));
        } catch (RejectedExecutionException e) {
            send(connection, Response.text(HttpResponseStatus.SERVICE_UNAVAILABLE, "Too many requests are waiting.\n"));
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext connection, Throwable cause) {
        end(connection, cause);
    }

    private static void end(ChannelHandlerContext connection, @Nullable Throwable cause) {
        // Anything less is the client's doing, such as a reset or a failed handshake.
        if (cause instanceof Error) {
            LOG.error("Internal error on an admin connection", cause);
        }
        connection.close();
    }

    private static Optional<Request> read(FullHttpRequest message, InetSocketAddress client) {
        try {
            return message.decoderResult().isSuccess()
                    ? Optional.of(Request.of(message, client.getAddress()))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Response responseTo(Request request, Site site) {
        try {
            return site.answer().apply(request);
        } catch (RuntimeException e) {
            LOG.error("Internal error in {}", request, e);
            return Response.text(HttpResponseStatus.INTERNAL_SERVER_ERROR, "Internal error; see the gateway's log.\n");
        }
    }

    private void closeAfter(Duration time, ChannelHandlerContext connection) {
        deadline.cancel();
        var closing = connection.executor().schedule(() -> connection.close(), time.toMillis(), TimeUnit.MILLISECONDS);
        deadline = () -> closing.cancel(false);
    }

    private void sendFromWorker(ChannelHandlerContext connection, Response response) {
        try {
            connection.executor().execute(() -> send(connection, response));
        } catch (RejectedExecutionException e) {
            LOG.debug("The admin interface closed before it could answer", e);
        }
    }

    /** In chunks, because Netty copies whatever it is given to direct memory, which the calls need too. */
    private void send(ChannelHandlerContext connection, Response response) {
        clients.onAnswered(connection.channel(), response.length());
        connection.write(response.head());
        connection.writeAndFlush(response.body()).addListener(written -> end(connection, written.cause()));
    }
}
