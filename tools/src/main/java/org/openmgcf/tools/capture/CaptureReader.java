package org.openmgcf.tools.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Finds the ISUP messages in a pcap or pcapng stream, holding one frame at a time. */
public final class CaptureReader {
    /** How many octets {@link #recognises} needs. */
    public static final int MAGIC_LENGTH = 4;

    private CaptureReader() {}

    public static boolean recognises(byte[] start) {
        if (start.length < MAGIC_LENGTH) {
            return false;
        }
        int magic = ByteBuffer.wrap(start).getInt();
        return magic == Pcapng.SECTION_HEADER || Pcap.isMagic(magic) || Pcap.isMagic(Integer.reverseBytes(magic));
    }

    /** @throws CaptureException where the file is damaged, after the frames before that have been reported */
    public static void read(InputStream stream, CaptureListener listener) throws IOException {
        var input = new CaptureInput(stream);
        var links = new LinkLayer(listener);
        int magic = input.read(MAGIC_LENGTH).getInt();
        if (magic == Pcapng.SECTION_HEADER) {
            new Pcapng(input, links).read();
        } else {
            Pcap.read(magic, input, links);
        }
    }
}
