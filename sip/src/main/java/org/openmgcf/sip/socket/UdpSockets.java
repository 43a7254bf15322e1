package org.openmgcf.sip.socket;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Octets;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.message.SipParser;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;

/** SIP over UDP: one message in each datagram. */
final class UdpSockets {
    /** Rides out a pause of the call thread. The kernel may grant less. */
    private static final int RECEIVE_BUFFER = 8 << 20;

    private static final int MAX_QUEUED_OCTETS = 4 << 20;
    /** Far more than the few new calls of a turn bring about, so that the wait is theirs and not in the socket. */
    private static final int MAX_DATAGRAMS_PER_TURN = 64;

    private final CallThread thread;
    private final Delivery delivery;

    UdpSockets(CallThread thread, Delivery delivery) {
        this.thread = thread;
        this.delivery = delivery;
    }

    ChannelFuture bind(Listener listener) {
        var family = listener.endpoint().host() instanceof Inet6Address
                ? SocketProtocolFamily.INET6
                : SocketProtocolFamily.INET;
        ChannelFactory<Channel> factory = () -> new NioDatagramChannel(family);
        // One octet more than the limit, so that the parser sees a datagram that is over it.
        var buffers = new FixedRecvByteBufAllocator(SipParser.MAX_MESSAGE_SIZE + 1)
                .maxMessagesPerRead(MAX_DATAGRAMS_PER_TURN);
        return new Bootstrap()
                .group(thread.eventLoop())
                .channelFactory(factory)
                .option(ChannelOption.SO_RCVBUF, RECEIVE_BUFFER)
                .option(ChannelOption.RECVBUF_ALLOCATOR, buffers)
                .option(
                        ChannelOption.WRITE_BUFFER_WATER_MARK,
                        new WriteBufferWaterMark(MAX_QUEUED_OCTETS / 2, MAX_QUEUED_OCTETS))
                .handler(new Reader(listener))
                .bind(listener.endpoint().address());
    }

    void send(BoundListener from, Endpoint to, Octets message, Runnable onFailure) {
        Channel channel = from.channel();
        if (!channel.isWritable()) {
            // As good as lost on the way: the transaction sends it again.
            delivery.report(Counter.SIP_LIMIT_REACHED, to, "Too many SIP datagrams are waiting to be sent");
            return;
        }
        delivery.sent(from.advertised(), to, message);
        channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(message.toArray()), to.address()))
                .addListener(written -> {
                    if (!written.isSuccess()) {
                        delivery.reportFailure(to, "Cannot send a datagram", written.cause());
                        onFailure.run();
                    }
                });
    }

    private final class Reader extends SimpleChannelInboundHandler<DatagramPacket> {
        private final Listener listener;
        /** Shared by the calls of a sender that keeps sending. */
        private @Nullable Flow latest;

        Reader(Listener listener) {
            this.listener = listener;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, DatagramPacket datagram) {
            ByteBuf content = datagram.content();
            boolean keepAlive = content.forEachByte(octet -> octet == '\r' || octet == '\n' || octet == 0) < 0;
            if (!keepAlive) {
                Flow flow = flowFrom(datagram.sender(), context.channel());
                delivery.received(flow, flow.local(), Octets.copyOf(ByteBufUtil.getBytes(content)));
            }
        }

        private Flow flowFrom(InetSocketAddress sender, Channel channel) {
            if (latest == null || !latest.remote().address().equals(sender)) {
                latest =
                        new Flow(new BoundListener(listener, channel).advertised(), new Endpoint(Protocol.UDP, sender));
            }
            return latest;
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            delivery.reportFailure(listener.endpoint(), "Cannot receive a datagram", cause);
        }
    }
}
