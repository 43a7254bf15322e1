package org.openmgcf.sip.socket;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import java.util.OptionalInt;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.message.SipParser;

/** Cuts a stream into {@link Frame}s by Content-Length (RFC 3261 18.3). A message without that header has no body. */
final class StreamFramer extends ByteToMessageDecoder {
    /** What a stream holds. */
    sealed interface Frame {}

    record Message(Octets octets) implements Frame {}

    /** The start of a message whose end cannot be found or is too far off. Nothing after it is read. */
    record Unframed(Octets start) implements Frame {}

    /** An empty line twice (RFC 5626 3.5.1). */
    record Ping() implements Frame {}

    private enum State {
        BETWEEN_MESSAGES,
        IN_HEAD,
        IN_BODY,
        LOST
    }

    private State state = State.BETWEEN_MESSAGES;
    private int emptyLines;

    /** In the head, how much has been searched for its end. In the body, the length of the whole message. */
    private int length;

    boolean isWithinMessage() {
        return state == State.IN_HEAD || state == State.IN_BODY;
    }

    /** The memory that it keeps for a message that is not whole yet. */
    int bufferSize() {
        return internalBuffer().capacity();
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (state == State.BETWEEN_MESSAGES) {
            skipEmptyLines(in, out);
        }
        if (state == State.IN_HEAD) {
            readHead(in, out);
        }
        if (state == State.IN_BODY && in.readableBytes() >= length) {
            out.add(new Message(peek(in, length)));
            in.skipBytes(length);
            state = State.BETWEEN_MESSAGES;
        }
        if (state == State.LOST) {
            in.skipBytes(in.readableBytes());
        }
    }

    private void skipEmptyLines(ByteBuf in, List<Object> out) {
        while (in.isReadable() && (octet(in, 0) == '\r' || octet(in, 0) == '\n')) {
            emptyLines += in.readByte() == '\n' ? 1 : 0;
        }
        if (emptyLines >= 2) {
            out.add(new Ping());
            emptyLines = 0;
        }
        if (in.isReadable()) {
            state = State.IN_HEAD;
            emptyLines = 0;
            length = 0;
        }
    }

    private void readHead(ByteBuf in, List<Object> out) {
        while (length < in.readableBytes()) {
            length++;
            if (length > SipParser.MAX_MESSAGE_SIZE || endsWithEmptyLine(in)) {
                Octets head = peek(in, length);
                OptionalInt bodyLength = SipParser.bodyLength(head);
                if (bodyLength.isPresent()) {
                    length += bodyLength.getAsInt();
                    state = State.IN_BODY;
                } else {
                    out.add(new Unframed(head));
                    state = State.LOST;
                }
                return;
            }
        }
    }

    private boolean endsWithEmptyLine(ByteBuf in) {
        return length >= 3
                && octet(in, length - 1) == '\n'
                && (octet(in, length - 2) == '\n' || (octet(in, length - 2) == '\r' && octet(in, length - 3) == '\n'));
    }

    private static byte octet(ByteBuf in, int offset) {
        return in.getByte(in.readerIndex() + offset);
    }

    private static Octets peek(ByteBuf in, int count) {
        return Octets.copyOf(ByteBufUtil.getBytes(in, in.readerIndex(), count));
    }
}
