package org.openmgcf.sigtran.transport;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.sctp.SctpMessage;
import io.netty.handler.codec.MessageToMessageDecoder;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.openmgcf.core.Octets;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;

/**
 * Joins the parts in which the kernel delivers a long SCTP message; by default it interleaves no others with them.
 * Netty's handler for this has no size limit. We keep one octet past ours, which is enough to have the message refused.
 */
final class SctpFraming extends MessageToMessageDecoder<SctpMessage> {
    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

    SctpFraming() {
        super(SctpMessage.class);
    }

    @Override
    protected void decode(ChannelHandlerContext context, SctpMessage part, List<Object> messages) {
        ByteBuf content = part.content();
        int kept = Math.min(content.readableBytes(), M3uaMessage.MAX_LENGTH + 1 - parts.size());
        parts.writeBytes(ByteBufUtil.getBytes(content, content.readerIndex(), kept));
        if (part.isComplete()) {
            messages.add(Octets.copyOf(parts.toByteArray()));
            parts.reset();
        }
    }
}
