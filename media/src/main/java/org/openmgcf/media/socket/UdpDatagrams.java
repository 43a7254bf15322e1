package org.openmgcf.media.socket;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.core.observe.WireMessage.Direction;
import org.openmgcf.media.control.Datagrams;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Real UDP sockets on the call thread. Each datagram is shown to the tap. */
public final class UdpDatagrams implements Datagrams, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(UdpDatagrams.class);

    /** Rides out a pause of the call thread. The kernel may grant less. */
    private static final int RECEIVE_BUFFER = 4 << 20;

    private static final int MAX_QUEUED_OCTETS = 1 << 20;
    private static final int MAX_DATAGRAMS_PER_TURN = 16;

    private final CallThread thread;
    private final Environment environment;
    private final List<DatagramChannel> bound = new CopyOnWriteArrayList<>();

    public UdpDatagrams(CallThread thread, Environment environment) {
        this.thread = thread;
        this.environment = environment;
    }

    // Netty binds only on its event loop, where the caller may be and could not wait for it.
    @Override
    public Socket bind(InetSocketAddress address, WireMessage.Protocol protocol) throws IOException {
        DatagramChannel channel = DatagramChannel.open(
                address.getAddress() instanceof Inet6Address
                        ? StandardProtocolFamily.INET6
                        : StandardProtocolFamily.INET);
        try {
            channel.bind(address);
        } catch (IOException e) {
            channel.close();
            throw new IOException(
                    "Cannot listen for " + protocol + " on " + NetUtil.toSocketAddressString(address) + ": "
                            + e.getMessage(),
                    e);
        }
        bound.add(channel);
        return new UdpSocket(new NioDatagramChannel(channel), protocol);
    }

    /** Frees every address, also of sockets never started, which closing the call thread does not reach. */
    @Override
    public void close() {
        for (DatagramChannel channel : bound) {
            try {
                channel.close();
            } catch (IOException e) {
                LOG.debug("Cannot close a media control socket", e);
            }
        }
    }

    private final class UdpSocket implements Socket {
        private final NioDatagramChannel channel;
        private final WireMessage.Protocol protocol;
        private final InetSocketAddress local;

        UdpSocket(NioDatagramChannel channel, WireMessage.Protocol protocol) {
            this.channel = channel;
            this.protocol = protocol;
            this.local = channel.localAddress();
        }

        @Override
        public InetSocketAddress localAddress() {
            return local;
        }

        @Override
        public void start(Receiver receiver) {
            channel.config()
                    .setReceiveBufferSize(RECEIVE_BUFFER)
                    // One octet more than the limit, so that the parser sees a datagram that is over it.
                    .setRecvByteBufAllocator(
                            new FixedRecvByteBufAllocator(MAX_SIZE + 1).maxMessagesPerRead(MAX_DATAGRAMS_PER_TURN))
                    .setWriteBufferWaterMark(new WriteBufferWaterMark(MAX_QUEUED_OCTETS / 2, MAX_QUEUED_OCTETS));
            channel.pipeline().addLast(new SimpleChannelInboundHandler<DatagramPacket>() {
                @Override
                protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
                    Octets datagram = Octets.copyOf(ByteBufUtil.getBytes(packet.content()));
                    tap(Direction.RECEIVED, packet.sender(), datagram);
                    receiver.onDatagram(packet.sender(), datagram);
                }

                @Override
                public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                    LOG.error("Error on the {} socket {}", protocol, local, cause);
                }
            });
            thread.eventLoop().register(channel).addListener(registered -> {
                if (!registered.isSuccess()) {
                    LOG.error("Cannot read the {} socket {}", protocol, local, registered.cause());
                }
            });
        }

        @Override
        public void send(InetSocketAddress to, Octets datagram) {
            if (!channel.isWritable()) {
                // As good as lost on the way: the transaction sends it again.
                return;
            }
            tap(Direction.SENT, to, datagram);
            channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram.toArray()), to))
                    .addListener(written -> {
                        if (written.cause() instanceof Error fault) {
                            LOG.error("Internal error while sending to {}", to, fault);
                        } else if (!written.isSuccess()) {
                            LOG.debug("Cannot send to {}", to, written.cause());
                        }
                    });
        }

        private void tap(Direction direction, InetSocketAddress remote, Octets datagram) {
            if (environment.tap() == Tap.NONE) {
                return;
            }
            var seen = new WireMessage(
                    environment.clock().now(), direction, protocol, WireMessage.Carrier.UDP, local, remote, datagram);
            try {
                environment.tap().onMessage(seen);
            } catch (RuntimeException e) {
                // It would leave a transaction without its timer, and so a circuit or the heartbeat waiting for ever.
                LOG.error("Internal error while tracing a message to or from {}", remote, e);
            }
        }
    }
}
