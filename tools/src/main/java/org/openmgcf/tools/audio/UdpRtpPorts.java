package org.openmgcf.tools.audio;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.Future;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import org.openmgcf.core.Octets;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.media.control.Datagrams;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Real UDP ports, to be used on the given thread. Closing the thread closes them. */
public record UdpRtpPorts(CallThread thread) implements RtpPorts {

    private static final Logger LOG = LoggerFactory.getLogger(UdpRtpPorts.class);

    @Override
    public Port open(InetSocketAddress address, Datagrams.Receiver receiver) throws IOException {
        var channel = new NioDatagramChannel(bind(address));
        channel.pipeline().addLast(new SimpleChannelInboundHandler<DatagramPacket>() {
            @Override
            protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
                receiver.onDatagram(packet.sender(), Octets.copyOf(ByteBufUtil.getBytes(packet.content())));
            }
        });
        thread.eventLoop().register(channel).addListener(UdpRtpPorts::logFailure);
        return new UdpPort(channel, channel.localAddress());
    }

    private static DatagramChannel bind(InetSocketAddress address) throws IOException {
        DatagramChannel channel = DatagramChannel.open(
                address.getAddress() instanceof Inet6Address
                        ? StandardProtocolFamily.INET6
                        : StandardProtocolFamily.INET);
        try {
            return channel.bind(address);
        } catch (IOException e) {
            channel.close();
            throw new IOException(
                    "Cannot listen for RTP on " + NetUtil.toSocketAddressString(address) + ": " + e.getMessage(), e);
        }
    }

    private static void logFailure(Future<?> outcome) {
        if (!outcome.isSuccess()) {
            LOG.debug("Error on an RTP port", outcome.cause());
        }
    }

    private record UdpPort(NioDatagramChannel channel, InetSocketAddress address) implements Port {

        @Override
        public void send(InetSocketAddress to, Octets datagram) {
            if (channel.isWritable()) {
                channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram.toArray()), to))
                        .addListener(UdpRtpPorts::logFailure);
            }
        }

        @Override
        public void close() {
            channel.close().addListener(UdpRtpPorts::logFailure);
        }
    }
}
