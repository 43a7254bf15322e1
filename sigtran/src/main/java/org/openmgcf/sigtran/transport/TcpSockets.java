package org.openmgcf.sigtran.transport;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.flush.FlushConsolidationHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Optional;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.sigtran.association.Adaptation;
import org.openmgcf.sigtran.association.Association;

/** M3UA or M2PA over TCP: the same messages, one after another. */
record TcpSockets(Adaptation adaptation) implements Sockets {
    private static final int MAX_MESSAGES_A_WRITE = 64;

    @Override
    public Channel openClient(Optional<TransportAddress> local, TransportAddress remote) throws IOException {
        return new NioSocketChannel(local.isPresent() ? bound(local.get()) : SocketChannel.open());
    }

    @Override
    public void tryBind(TransportAddress local) throws IOException {
        bound(local).close();
    }

    @Override
    public Channel listen(ServerBootstrap bootstrap, TransportAddress local) throws IOException {
        return Sockets.await(bootstrap
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .bind(local.primary()));
    }

    @Override
    public List<InetAddress> remoteHosts(Channel channel) {
        return List.of(((InetSocketAddress) channel.remoteAddress()).getAddress());
    }

    @Override
    public void open(Channel connected, Environment environment, Association.Acceptor acceptor) {
        connected.config().setOption(ChannelOption.TCP_NODELAY, true);
        // The messages of one turn of the call thread leave in one system call.
        connected.pipeline().addLast(new FlushConsolidationHandler(MAX_MESSAGES_A_WRITE, true), new TcpFraming());
        new TcpAssociation(connected, adaptation, environment).open(acceptor);
    }

    private static SocketChannel bound(TransportAddress local) throws IOException {
        SocketChannel socket = SocketChannel.open();
        try {
            if (local.port() != 0) {
                // Closing with a reset leaves no TIME_WAIT to bar the next connection from this port.
                socket.setOption(StandardSocketOptions.SO_LINGER, 0)
                        .setOption(StandardSocketOptions.SO_REUSEADDR, true);
            }
            return socket.bind(local.primary());
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static final class TcpAssociation extends ChannelAssociation {
        TcpAssociation(Channel channel, Adaptation adaptation, Environment environment) {
            super(channel, adaptation, environment, WireMessage.Carrier.TCP);
        }

        @Override
        Object frameManagement(Octets message) {
            return Unpooled.wrappedBuffer(message.toArray());
        }

        @Override
        Object frameData(int sls, Octets message) {
            return frameManagement(message);
        }
    }
}
