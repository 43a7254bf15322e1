package org.openmgcf.sigtran.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.CorruptedFrameException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.Octets;

class TcpFramingTest {
    private static final Octets ASP_UP = Octets.hex("01000301 00000008");
    private static final Octets UNPADDED_BEAT = Octets.hex("01000303 0000000d 00090005 00");

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 100})
    void findsMessagesInATcpStreamHoweverItIsCutAndPadded(int segment) {
        var channel = new EmbeddedChannel(new TcpFraming());
        byte[] stream = Octets.hex("" + UNPADDED_BEAT + ASP_UP + UNPADDED_BEAT + "000000" + ASP_UP)
                .toArray();

        for (int at = 0; at < stream.length; at += segment) {
            channel.writeInbound(Unpooled.copiedBuffer(stream, at, Math.min(segment, stream.length - at)));
        }

        assertThat(channel.inboundMessages()).containsExactly(UNPADDED_BEAT, ASP_UP, UNPADDED_BEAT, ASP_UP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01000301 00000000", "01000301 00002001", "01000301 ffffffff", "47455420 2f204854"})
    void passesOnAnImpossibleTcpHeaderAndGivesUp(String header) {
        var channel = new EmbeddedChannel(new TcpFraming());

        assertThatExceptionOfType(CorruptedFrameException.class)
                .isThrownBy(() -> channel.writeInbound(
                        Unpooled.wrappedBuffer(Octets.hex(header + ASP_UP).toArray())));
        assertThat(channel.inboundMessages()).containsExactly(Octets.hex(header));
    }
}
