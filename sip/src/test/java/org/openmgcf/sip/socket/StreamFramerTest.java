package org.openmgcf.sip.socket;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.message.SipParser;

class StreamFramerTest {
    private static final String FIRST = "MESSAGE sip:a SIP/2.0\r\nl: 6\r\n\r\n\r\n\r\nab";
    private static final String SECOND = "SIP/2.0 200 OK\r\nContent-Length :\r\n 0\r\n\r\n";

    private final EmbeddedChannel channel = new EmbeddedChannel(new StreamFramer());

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 1000})
    void findsTheSameFramesHoweverTheStreamIsCut(int size) {
        String stream = "\r\n" + FIRST + "\r\n\r\n" + SECOND + FIRST;
        for (int at = 0; at < stream.length(); at += size) {
            write(stream.substring(at, Math.min(at + size, stream.length())));
        }

        assertThat(channel.inboundMessages())
                .containsExactly(message(FIRST), new StreamFramer.Ping(), message(SECOND), message(FIRST));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l: 40000", "l: many", "l: 1\r\nl: 2"})
    void stopsAtALengthThatItCannotUse(String length) {
        String head = "MESSAGE sip:a SIP/2.0\r\n" + length + "\r\n\r\n";
        write(head + SECOND);
        write(SECOND);

        assertThat(channel.inboundMessages())
                .containsExactly(new StreamFramer.Unframed(message(head).octets()));
    }

    @Test
    void stopsAtAHeadThatNeverEnds() {
        write("x".repeat(SipParser.MAX_MESSAGE_SIZE * 2));

        assertThat(channel.inboundMessages()).singleElement().isInstanceOf(StreamFramer.Unframed.class);
    }

    private void write(String text) {
        channel.writeInbound(Unpooled.copiedBuffer(text, StandardCharsets.UTF_8));
    }

    private static StreamFramer.Message message(String text) {
        return new StreamFramer.Message(Octets.copyOf(text.getBytes(StandardCharsets.UTF_8)));
    }
}
