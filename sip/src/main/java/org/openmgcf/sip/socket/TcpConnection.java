package org.openmgcf.sip.socket;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import javax.net.ssl.SSLException;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sip.tls.TlsFailures;
import org.openmgcf.sip.transport.Flow;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP or TLS connection, opened by either side. What is sent before it is established waits in order. */
final class TcpConnection extends SimpleChannelInboundHandler<StreamFramer.Frame> implements BufferBudget.Holder {
    private static final Logger LOG = LoggerFactory.getLogger(TcpConnection.class);
    private static final int MAX_QUEUED_OCTETS = 1 << 20;
    private static final Duration NEVER = Duration.ofSeconds(Long.MIN_VALUE);

    private record Write(Octets message, Runnable onFailure) {}

    private final Channel channel;
    private final Flow flow;
    private final Delivery delivery;
    private final Clock clock;
    private final BufferBudget budget;
    private final StreamFramer framer = new StreamFramer();
    private final Queue<Write> beforeConnect = new ArrayDeque<>(0);

    /** Sent straight after a TLS 1.3 handshake, which ends here before the peer has judged our certificate. */
    private final List<Write> unconfirmed = new ArrayList<>(0);

    private int queuedOctets;
    private boolean closing;
    private Duration lastUse = NEVER;

    TcpConnection(Channel channel, Flow flow, Delivery delivery, Clock clock, BufferBudget budget) {
        this.channel = channel;
        this.flow = flow;
        this.delivery = delivery;
        this.clock = clock;
        this.budget = budget;
    }

    void addToPipeline() {
        channel.pipeline()
                .addLast(framer, new SlowPeerGuard(clock, framer, channel.parent() != null, this::cutOff), this);
    }

    Channel channel() {
        return channel;
    }

    /** When a message or a ping last passed, by the clock's elapsed time. */
    Duration lastUse() {
        return lastUse;
    }

    void send(Octets message, Runnable onFailure) {
        lastUse = clock.elapsed();
        if (queuedOctets + message.length() > MAX_QUEUED_OCTETS) {
            delivery.report(
                    Counter.SIP_LIMIT_REACHED, flow.remote(), "Too much is waiting to be sent on this SIP connection");
            onFailure.run();
            return;
        }
        queuedOctets += message.length();
        var write = new Write(message, onFailure);
        if (isEstablished() && beforeConnect.isEmpty()) {
            write(write);
        } else {
            beforeConnect.add(write);
        }
        account();
    }

    @Override
    public void cutOff(String why) {
        delivery.report(Counter.SIP_LIMIT_REACHED, flow.remote(), why);
        close();
        // Netty would free its buffer only after it has read from every other socket.
        if (channel.pipeline().context(framer) != null) {
            channel.pipeline().remove(framer);
        }
    }

    void close() {
        // TLS may keep the channel open for seconds more, but it must not be cut off twice.
        closing = true;
        account();
        channel.close().addListener(closed -> LOG.debug("Closed the connection with {}", flow.remote()));
    }

    /** Fails whatever was waiting for a connection that never came about. */
    void onClosed() {
        account();
        if (!unconfirmed.isEmpty()) {
            delivery.report(Counter.SIP_TLS_FAILED, flow.remote(), TlsFailures.CLOSED_AFTER_HANDSHAKE);
            unconfirmed.forEach(write -> write.onFailure().run());
        }
        while (!beforeConnect.isEmpty()) {
            beforeConnect.remove().onFailure().run();
        }
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        writeWhatWaited();
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof SslHandshakeCompletionEvent handshake) {
            if (handshake.isSuccess()) {
                unconfirmed.addAll(beforeConnect);
                writeWhatWaited();
            } else if (channel.remoteAddress() != null) {
                reportTlsFailure(handshake.cause());
            }
        }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, StreamFramer.Frame frame) {
        if (!channel.isActive()) {
            return;
        }
        unconfirmed.clear();
        if (queuedOctets == 0) {
            budget.getsOn(this);
        }
        lastUse = clock.elapsed();
        if (frame instanceof StreamFramer.Message message) {
            delivery.received(flow, socket(), message.octets());
        } else if (frame instanceof StreamFramer.Unframed unframed) {
            // The parser finds the same fault, and answers 400 or 513.
            delivery.received(flow, socket(), unframed.start());
        } else if (queuedOctets == 0) {
            pong();
        }
        if (frame instanceof StreamFramer.Unframed
                || !delivery.isPeer(flow.remote().host())) {
            close();
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        account();
        if (!closing) {
            budget.enforce();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("The connection with {} failed", flow.remote(), cause);
        // A failure in the handshake has been reported as its outcome.
        if (isEstablished() && cause.getCause() instanceof SSLException) {
            reportTlsFailure(cause);
        } else if (isEstablished() && delivery.isPeer(flow.remote().host())) {
            delivery.reportFailure(flow.remote(), "The connection broke", cause);
        }
        close();
    }

    private void account() {
        budget.holds(this, channel.isOpen() && !closing ? framer.bufferSize() + queuedOctets : 0);
    }

    private boolean isEstablished() {
        SslHandler tls = channel.pipeline().get(SslHandler.class);
        return channel.isActive() && (tls == null || tls.handshakeFuture().isSuccess());
    }

    private void writeWhatWaited() {
        while (!beforeConnect.isEmpty() && isEstablished()) {
            write(beforeConnect.remove());
        }
    }

    private void reportTlsFailure(Throwable cause) {
        delivery.report(Counter.SIP_TLS_FAILED, flow.remote(), TlsFailures.explain(cause));
    }

    private void write(Write write) {
        delivery.sent(socket(), flow.remote(), write.message());
        transmit(write.message().toArray(), write.onFailure());
    }

    private void pong() {
        byte[] pong = {'\r', '\n'};
        queuedOctets += pong.length;
        transmit(pong, () -> {});
    }

    private void transmit(byte[] octets, Runnable onFailure) {
        channel.writeAndFlush(Unpooled.wrappedBuffer(octets)).addListener(written -> {
            queuedOctets -= octets.length;
            budget.getsOn(this);
            account();
            if (!written.isSuccess()) {
                onFailure.run();
            }
        });
    }

    private InetSocketAddress socket() {
        return Objects.requireNonNullElse((InetSocketAddress) channel.localAddress(), flow.local());
    }
}
