package org.openmgcf.isup.bits;

import org.openmgcf.core.Octets;

/** Reads LowToHigh fields. Reading past the end throws {@link IllegalArgumentException}. */
public final class BitReader {
    private final Octets octets;
    private int position;

    public BitReader(Octets octets) {
        this.octets = octets;
    }

    /** All of the octets as one field, of which the first octet is the least significant. */
    public static int whole(Octets octets, int length) {
        if (octets.length() != length) {
            throw new IllegalArgumentException(octets.length() + " octets where " + length + " belong");
        }
        return new BitReader(octets).bits(length * Byte.SIZE);
    }

    public int bits(int width) {
        require(width);
        int value = 0;
        for (int done = 0; done < width; ) {
            int offset = position % Byte.SIZE;
            int taken = Math.min(width - done, Byte.SIZE - offset);
            value |= ((octets.at(position / Byte.SIZE) >> offset) & ((1 << taken) - 1)) << done;
            position += taken;
            done += taken;
        }
        return value;
    }

    public int octet() {
        return bits(Byte.SIZE);
    }

    /** Semi-octets, as upper-case hexadecimal digits. */
    public String digits(int count) {
        var digits = new StringBuilder(count);
        for (int i = 0; i < count; i++) {
            digits.append("0123456789ABCDEF".charAt(bits(4)));
        }
        return digits.toString();
    }

    /** An octet string, which begins on an octet boundary and keeps its order. */
    public Octets octets(int count) {
        require(count * Byte.SIZE);
        int start = position / Byte.SIZE;
        position += count * Byte.SIZE;
        return octets.slice(start, start + count);
    }

    /** The octets up to and including the first whose extension bit, bit 8, says that it is the last. */
    public Octets extendedOctets() {
        int start = position / Byte.SIZE;
        boolean last = false;
        while (!last) {
            last = (octet() & 0x80) != 0;
        }
        return octets.slice(start, position / Byte.SIZE);
    }

    public Octets rest() {
        return octets(remainingOctets());
    }

    public int remainingOctets() {
        return (octets.length() * Byte.SIZE - position) / Byte.SIZE;
    }

    private void require(int width) {
        if (position + width > octets.length() * Byte.SIZE) {
            throw new IllegalArgumentException("it ends too soon");
        }
    }
}
