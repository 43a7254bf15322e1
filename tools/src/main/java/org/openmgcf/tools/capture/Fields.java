package org.openmgcf.tools.capture;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import org.openmgcf.core.Octets;

/** Reads the next field of a header. One that runs past the end throws {@link BufferUnderflowException}. */
final class Fields {
    private Fields() {}

    static int u8(ByteBuffer buffer) {
        return Byte.toUnsignedInt(buffer.get());
    }

    static int u16(ByteBuffer buffer) {
        return Short.toUnsignedInt(buffer.getShort());
    }

    static long u32(ByteBuffer buffer) {
        return Integer.toUnsignedLong(buffer.getInt());
    }

    static ByteBuffer skip(ByteBuffer buffer, long length) {
        if (length < 0 || length > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        return buffer.position(buffer.position() + (int) length);
    }

    static ByteBuffer take(ByteBuffer buffer, long length) {
        int start = buffer.position();
        return skip(buffer, length).slice(start, (int) length);
    }

    static ByteBuffer takeAtMost(ByteBuffer buffer, long length) {
        return take(buffer, Math.min(length, buffer.remaining()));
    }

    /** Also passes the padding to a multiple of four, which the last field may lack. */
    static ByteBuffer takePadded(ByteBuffer buffer, int length) {
        ByteBuffer field = take(buffer, length);
        skip(buffer, Math.min(-length & 3, buffer.remaining()));
        return field;
    }

    static Octets rest(ByteBuffer buffer) {
        byte[] octets = new byte[buffer.remaining()];
        buffer.get(octets);
        return Octets.copyOf(octets);
    }
}
