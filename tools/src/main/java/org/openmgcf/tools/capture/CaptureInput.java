package org.openmgcf.tools.capture;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Optional;

/** The octets of a capture file, in its byte order, with a count of its frames. */
final class CaptureInput {
    /** The longest record or block that we hold: four times libpcap's largest snapshot length. */
    static final int MAX_RECORD = 1 << 20;

    private final InputStream stream;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long frames;

    CaptureInput(InputStream stream) {
        this.stream = new BufferedInputStream(stream);
    }

    void useOrder(ByteOrder order) {
        this.order = order;
    }

    boolean hasMore() throws IOException {
        stream.mark(1);
        boolean more = stream.read() >= 0;
        stream.reset();
        return more;
    }

    ByteBuffer read(long length) throws IOException {
        if (length < 0 || length > MAX_RECORD) {
            throw damaged("a record claims " + length + " octets, and the limit is " + MAX_RECORD);
        }
        byte[] octets = stream.readNBytes((int) length);
        if (octets.length < length) {
            throw damaged("the file is cut short");
        }
        return ByteBuffer.wrap(octets).order(order);
    }

    Frame nextFrame(Optional<Instant> time) {
        return new Frame(++frames, time);
    }

    CaptureException damaged(String problem) {
        return new CaptureException((frames == 0 ? "before frame 1" : "after frame " + frames) + ": " + problem);
    }
}
