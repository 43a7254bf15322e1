package org.openmgcf.sip.socket;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;

class TcpConnectionTest {
    private static final int BUFFER = 1 << 16;
    private static final int ROOM = (BufferBudget.LIMIT_MEBIBYTES << 20) / BUFFER;

    private final VirtualClock clock = new VirtualClock();
    private final Environment environment = Environment.seeded(clock, 1);
    private final BufferBudget budget = new BufferBudget();
    private final List<EmbeddedChannel> channels = new ArrayList<>();
    private final List<Channel> closing = new ArrayList<>();

    @Test
    void oneUnfinishedMessageTooManyCostsOnlyTheOldestItsConnectionAndItsBuffer() {
        ByteBuf oldest = beginsAMessage();
        IntStream.range(1, ROOM).forEach(other -> beginsAMessage());
        assertThat(closing).isEmpty();

        beginsAMessage();

        assertThat(closing).containsExactly(channels.get(0));
        // As the end of a real pipeline does.
        channels.get(0).releaseInbound();
        assertThat(oldest.refCnt()).isZero();
        assertThat(environment.counters().get(Counter.SIP_LIMIT_REACHED)).isOne();
    }

    private ByteBuf beginsAMessage() {
        // Like one with TLS whose peer does not read, it stays open for a while after it is closed.
        var channel = new EmbeddedChannel(new ChannelOutboundHandlerAdapter() {
            @Override
            public void close(ChannelHandlerContext context, ChannelPromise promise) {
                closing.add(context.channel());
            }
        });
        channels.add(channel);
        var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);
        var flow = new Flow(address, new Endpoint(Protocol.TCP, address));
        new TcpConnection(channel, flow, new Delivery(environment), clock, budget).addToPipeline();
        ByteBuf received = Unpooled.buffer(BUFFER).writeBytes("INVITE ".getBytes(US_ASCII));
        channel.writeInbound(received);
        return received;
    }
}
