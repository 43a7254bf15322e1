package org.openmgcf.tools.audio;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openmgcf.core.Octets;

/** An RTP packet of G.711 (RFC 3550 5.1). */
public record AudioPacket(G711 law, int sequenceNumber, int timestamp, int source, Octets payload) {

    private static final int HEADER_LENGTH = 12;
    private static final int VERSION = 2;
    private static final int PADDING = 0x20;
    private static final int EXTENSION = 0x10;

    /** Empty for anything else. */
    public static Optional<AudioPacket> parse(Octets datagram) {
        if (datagram.length() < HEADER_LENGTH || datagram.at(0) >> 6 != VERSION) {
            return Optional.empty();
        }
        ByteBuffer octets = ByteBuffer.wrap(datagram.toArray());
        int start = HEADER_LENGTH + Integer.BYTES * (datagram.at(0) & 0x0F);
        if ((datagram.at(0) & EXTENSION) != 0) {
            start += Integer.BYTES;
            start += start > datagram.length() ? 0 : Integer.BYTES * octets.getChar(start - 2);
        }
        int end = datagram.length() - ((datagram.at(0) & PADDING) == 0 ? 0 : datagram.at(datagram.length() - 1));
        if (start > end) {
            return Optional.empty();
        }
        Octets payload = datagram.slice(start, end);
        return G711.ofPayloadType(datagram.at(1) & 0x7F)
                .map(law -> new AudioPacket(law, octets.getChar(2), octets.getInt(4), octets.getInt(8), payload));
    }

    /** The same sound in the given law. */
    public AudioPacket in(G711 other) {
        if (other == law) {
            return this;
        }
        byte[] converted = new byte[payload.length()];
        for (int i = 0; i < converted.length; i++) {
            converted[i] = other.encode(law.decode(payload.at(i)));
        }
        return new AudioPacket(other, sequenceNumber, timestamp, source, Octets.copyOf(converted));
    }

    public Octets encode() {
        return Octets.copyOf(ByteBuffer.allocate(HEADER_LENGTH + payload.length())
                .put((byte) (VERSION << 6))
                .put((byte) law.payloadType())
                .putShort((short) sequenceNumber)
                .putInt(timestamp)
                .putInt(source)
                .put(payload.toArray())
                .array());
    }

    int[] samples() {
        return IntStream.range(0, payload.length())
                .map(i -> law.decode(payload.at(i)))
                .toArray();
    }
}
