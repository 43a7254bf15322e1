package org.openmgcf.sigtran.transport;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.core.observe.WireMessage.Direction;
import org.openmgcf.sigtran.association.Adaptation;
import org.openmgcf.sigtran.association.Association;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A connected Netty channel as an association, with a bounded write queue and the tap. */
abstract class ChannelAssociation extends SimpleChannelInboundHandler<Octets> implements Association {
    /** DATA is refused above this many queued octets, and a peer that lets twice as many pile up is dropped. */
    static final int WRITE_QUEUE_LIMIT = 1 << 20;

    private static final Logger LOG = LoggerFactory.getLogger(ChannelAssociation.class);

    private final Channel channel;
    private final Adaptation adaptation;
    private final Environment environment;
    private final WireMessage.Carrier carrier;
    private final InetSocketAddress local;
    private final InetSocketAddress remote;
    private @Nullable Receiver receiver;
    private @Nullable String closeReason;

    ChannelAssociation(Channel channel, Adaptation adaptation, Environment environment, WireMessage.Carrier carrier) {
        super(Octets.class);
        this.channel = channel;
        this.adaptation = adaptation;
        this.environment = environment;
        this.carrier = carrier;
        local = (InetSocketAddress) channel.localAddress();
        remote = (InetSocketAddress) channel.remoteAddress();
    }

    /** What to write to the channel for a management message. */
    abstract Object frameManagement(Octets message);

    abstract Object frameData(int sls, Octets message);

    void open(Acceptor acceptor) {
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(WRITE_QUEUE_LIMIT, WRITE_QUEUE_LIMIT));
        channel.pipeline().addLast(this);
        receiver = acceptor.onOpened(this);
    }

    @Override
    public final String peer() {
        return NetUtil.toSocketAddressString(NetUtil.toAddressString(remote.getAddress()), remote.getPort());
    }

    @Override
    public final void sendManagement(Octets message) {
        if (!channel.isActive()) {
            return;
        }
        if (channel.bytesBeforeWritable() > WRITE_QUEUE_LIMIT) {
            close("it has stopped reading what we send");
        } else {
            write(frameManagement(message), message);
        }
    }

    @Override
    public final boolean sendData(int sls, Octets message) {
        if (!channel.isActive() || !channel.isWritable()) {
            return false;
        }
        write(frameData(sls, message), message);
        return true;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // channelUnregistered follows.
    public final void close(String reason) {
        if (closeReason == null) {
            closeReason = reason;
            channel.close();
        }
    }

    @Override
    protected final void channelRead0(ChannelHandlerContext context, Octets message) {
        if (closeReason != null) {
            return;
        }
        try {
            tap(Direction.RECEIVED, message);
            Objects.requireNonNull(receiver).onMessage(message);
        } catch (RuntimeException e) {
            // One call's fault must not take down the link that every call uses.
            LOG.error("Internal error on an {} message from {}", adaptation, peer(), e);
        }
    }

    @Override
    public final void channelUnregistered(ChannelHandlerContext context) {
        Objects.requireNonNull(receiver).onClosed(Objects.requireNonNullElse(closeReason, "it closed the connection"));
    }

    @Override
    public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (cause instanceof Error) {
            LOG.error("Internal error on the association with {}", peer(), cause);
        }
        if (channel.isOpen()) {
            close(Sockets.reasonOf(cause));
        } else {
            LOG.debug("Error on the closed association with {}", peer(), cause);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A void promise reports to exceptionCaught.
    private void write(Object frame, Octets message) {
        tap(Direction.SENT, message);
        channel.writeAndFlush(frame, channel.voidPromise());
    }

    private void tap(Direction direction, Octets message) {
        Tap tap = environment.tap();
        // MTP3 taps what an M2PA link carries.
        if (tap != Tap.NONE && adaptation == Adaptation.M3UA) {
            tap.onMessage(new WireMessage(
                    environment.clock().now(), direction, WireMessage.Protocol.M3UA, carrier, local, remote, message));
        }
    }
}
