package org.openmgcf.tools.capture;

import java.nio.ByteBuffer;
import java.util.Map;
import org.openmgcf.core.Octets;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;

/** Cuts TCP streams into M3UA messages. A stream is followed from a segment that starts with an M3UA header. */
final class TcpLayer {
    private static final int HEADER = 20;
    private static final int SYN = 2;
    private static final int VERSION_1 = 0x0100;
    private static final int LAST_MESSAGE_CLASS = 9;
    private static final int FOLLOWED_STREAMS = 1024;

    private final CaptureListener listener;
    private final MtpLayer mtp;
    private final Map<Flow, Progress> streams = new Recent<>(FOLLOWED_STREAMS);

    private record Flow(Octets addresses, int sourcePort, int destinationPort) {}

    /** @param unfinished the start of a message whose end has not come yet */
    private record Progress(int nextSequence, Octets unfinished) {}

    TcpLayer(CaptureListener listener, MtpLayer mtp) {
        this.listener = listener;
        this.mtp = mtp;
    }

    void read(Frame frame, Octets addresses, ByteBuffer segment) {
        var flow = new Flow(addresses, Fields.u16(segment), Fields.u16(segment));
        int sequence = segment.getInt();
        int headerLength = (Fields.u8(Fields.skip(segment, 4)) >> 4) * 4;
        if ((Fields.u8(segment) & SYN) != 0) {
            streams.remove(flow);
        }
        Fields.skip(segment, Math.min(6 + Math.max(0, headerLength - HEADER), segment.remaining()));
        Progress progress = streams.get(flow);
        if (!segment.hasRemaining()) {
            listener.onSkipped("TCP without data");
        } else if (progress != null) {
            resume(frame, flow, progress, sequence, segment);
        } else if (startsM3ua(flow, segment)) {
            resume(frame, flow, new Progress(sequence, Octets.EMPTY), sequence, segment);
        } else {
            listener.onSkipped("TCP that is not M3UA");
        }
    }

    private void resume(Frame frame, Flow flow, Progress progress, int sequence, ByteBuffer data) {
        int end = sequence + data.remaining();
        int repeated = progress.nextSequence() - sequence;
        if (repeated >= data.remaining()) {
            listener.onSkipped("retransmission");
            return;
        }
        ByteBuffer stream = data;
        if (repeated < 0) {
            listener.onUnreadable(frame, -repeated + " octets of the TCP stream are missing before this frame");
        } else {
            stream = ByteBuffer.allocate(progress.unfinished().length() + data.remaining())
                    .put(progress.unfinished().toArray())
                    .put(Fields.skip(data, repeated))
                    .flip();
        }
        streams.put(flow, new Progress(end, readMessages(frame, stream)));
    }

    /** Returns what is left over. */
    private Octets readMessages(Frame frame, ByteBuffer stream) {
        while (stream.remaining() >= M3uaMessage.HEADER_LENGTH) {
            if (!startsWithHeader(stream)) {
                listener.onUnreadable(frame, "the TCP stream does not go on with an M3UA header");
                return Octets.EMPTY;
            }
            int length = statedLength(stream);
            if (length > stream.remaining()) {
                break;
            }
            mtp.readM3ua(frame, Fields.rest(Fields.take(stream, length)));
        }
        return Fields.rest(stream);
    }

    private static boolean startsM3ua(Flow flow, ByteBuffer data) {
        return data.remaining() >= M3uaMessage.HEADER_LENGTH
                ? startsWithHeader(data)
                : MtpLayer.hasM3uaPort(flow.sourcePort(), flow.destinationPort());
    }

    private static boolean startsWithHeader(ByteBuffer data) {
        int length = statedLength(data);
        return data.getShort(data.position()) == VERSION_1
                && Byte.toUnsignedInt(data.get(data.position() + 2)) <= LAST_MESSAGE_CLASS
                && length >= M3uaMessage.HEADER_LENGTH
                && length <= M3uaMessage.MAX_LENGTH;
    }

    private static int statedLength(ByteBuffer data) {
        return data.getInt(data.position() + 4);
    }
}
