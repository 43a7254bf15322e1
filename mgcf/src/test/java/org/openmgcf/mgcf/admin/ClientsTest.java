package org.openmgcf.mgcf.admin;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClientsTest {
    private final Clients clients = new Clients();
    private final List<Channel> closing = new ArrayList<>();

    @Test
    void eachNewcomerDisplacesAnotherEvenIfClosingTakesTime() {
        List<Channel> idle =
                Stream.generate(this::admitted).limit(Clients.MAX_CONNECTIONS).toList();

        admitted();
        admitted();

        assertThat(closing).isEqualTo(idle.subList(0, 2));
    }

    @Test
    void theLargestResponseMayBeOfAnySize() {
        clients.onAnswered(admitted(), 10 * Clients.MAX_UNREAD_OCTETS);
        clients.onAnswered(admitted(), Clients.MAX_UNREAD_OCTETS);

        assertThat(closing).isEmpty();
    }

    /** Like one with TLS whose client does not read, it stays open for a while after it is closed. */
    private Channel admitted() {
        var channel = new EmbeddedChannel(new ChannelOutboundHandlerAdapter() {
            @Override
            public void close(ChannelHandlerContext context, ChannelPromise promise) {
                closing.add(context.channel());
            }
        });
        assertThat(clients.admit(channel)).isTrue();
        return channel;
    }
}
