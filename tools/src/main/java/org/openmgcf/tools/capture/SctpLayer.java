package org.openmgcf.tools.capture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.core.Octets;

/** Gives each M3UA message in SCTP's DATA chunks once, and whole (RFC 9260 3.3.1). */
final class SctpLayer {
    private static final int DATA = 0;
    private static final int CHUNK_HEADER = 4;
    private static final int ENDING = 1;
    private static final int BEGINNING = 2;
    private static final int M3UA_PAYLOAD_PROTOCOL = 3;
    private static final int REMEMBERED_CHUNKS = 65_536;
    private static final int WAITING_FRAGMENTS = 1024;

    private final CaptureListener listener;
    private final MtpLayer mtp;
    private final Map<ChunkId, Integer> contentHashes = new Recent<>(REMEMBERED_CHUNKS);
    private final Map<ChunkId, Fragment> fragments = new Recent<>(WAITING_FRAGMENTS);

    /** It has no addresses, since a multi-homed association retransmits on another path. */
    private record ChunkId(int sourcePort, int destinationPort, int verificationTag, int tsn) {
        ChunkId plus(int step) {
            return new ChunkId(sourcePort, destinationPort, verificationTag, tsn + step);
        }
    }

    private record Fragment(int flags, Octets content) {}

    SctpLayer(CaptureListener listener, MtpLayer mtp) {
        this.listener = listener;
        this.mtp = mtp;
    }

    void read(Frame frame, ByteBuffer packet) {
        int source = Fields.u16(packet);
        int destination = Fields.u16(packet);
        int tag = packet.getInt();
        Fields.skip(packet, 4);
        while (packet.remaining() >= CHUNK_HEADER) {
            int type = Fields.u8(packet);
            int flags = Fields.u8(packet);
            ByteBuffer chunk = Fields.takePadded(packet, Fields.u16(packet) - CHUNK_HEADER);
            if (type == DATA) {
                readData(frame, new ChunkId(source, destination, tag, chunk.getInt()), flags, chunk);
            } else {
                listener.onSkipped("SCTP control chunk");
            }
        }
    }

    private void readData(Frame frame, ChunkId id, int flags, ByteBuffer chunk) {
        int protocol = Fields.skip(chunk, 4).getInt();
        if (protocol != M3UA_PAYLOAD_PROTOCOL && !MtpLayer.hasM3uaPort(id.sourcePort(), id.destinationPort())) {
            listener.onSkipped("SCTP data with neither payload protocol 3 nor port 2905");
            return;
        }
        Octets content = Fields.rest(chunk);
        // Generated captures reuse sequence numbers, so the content must repeat too.
        Integer earlier = contentHashes.put(id, content.hashCode());
        if (earlier != null && earlier == content.hashCode()) {
            listener.onSkipped("retransmission");
        } else if ((flags & BEGINNING) != 0 && (flags & ENDING) != 0) {
            mtp.readM3ua(frame, content);
        } else {
            listener.onSkipped("SCTP fragment");
            fragments.put(id, new Fragment(flags, content));
            findEdge(id, -1, BEGINNING)
                    .ifPresent(first -> findEdge(id, 1, ENDING).ifPresent(last -> join(frame, first, last)));
        }
    }

    /** The nearest fragment with this flag, unless one on the way is still missing. */
    private Optional<ChunkId> findEdge(ChunkId from, int step, int flag) {
        for (ChunkId id = from; ; id = id.plus(step)) {
            Fragment fragment = fragments.get(id);
            if (fragment == null) {
                return Optional.empty();
            }
            if ((fragment.flags() & flag) != 0) {
                return Optional.of(id);
            }
        }
    }

    private void join(Frame frame, ChunkId first, ChunkId last) {
        var message = new ByteArrayOutputStream();
        for (int index = 0; index <= last.tsn() - first.tsn(); index++) {
            Optional.ofNullable(fragments.remove(first.plus(index)))
                    .ifPresent(fragment -> message.writeBytes(fragment.content().toArray()));
        }
        mtp.readM3ua(frame, Octets.copyOf(message.toByteArray()));
    }
}
