package org.openmgcf.isup.bits;

import java.util.Arrays;
import java.util.HexFormat;
import org.openmgcf.core.Octets;

/** Writes LowToHigh fields. A value too wide for its field throws {@link IllegalArgumentException}. */
public final class BitWriter {
    private byte[] octets = new byte[16];
    private int position;

    /** One field that fills the octets, of which the first is the least significant. */
    public static Octets whole(int value, int length) {
        return new BitWriter().bits(value, length * Byte.SIZE).toOctets();
    }

    public BitWriter bits(int value, int width) {
        BitField.requireFit(value, width);
        if (position + width > octets.length * Byte.SIZE) {
            octets = Arrays.copyOf(octets, octets.length * 2);
        }
        for (int done = 0; done < width; ) {
            int offset = position % Byte.SIZE;
            int taken = Math.min(width - done, Byte.SIZE - offset);
            octets[position / Byte.SIZE] |= (byte) ((value >>> done) << offset);
            position += taken;
            done += taken;
        }
        return this;
    }

    public BitWriter octet(int value) {
        return bits(value, Byte.SIZE);
    }

    /** Hexadecimal digits, one to a semi-octet. */
    public BitWriter digits(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            bits(HexFormat.fromHexDigit(digits.charAt(i)), 4);
        }
        return this;
    }

    /** An octet string, which keeps its order. */
    public BitWriter octets(Octets string) {
        for (int i = 0; i < string.length(); i++) {
            octet(string.at(i));
        }
        return this;
    }

    /** What was written, with zeros to fill the last octet. */
    public Octets toOctets() {
        return Octets.copyOf(Arrays.copyOf(octets, (position + Byte.SIZE - 1) / Byte.SIZE));
    }
}
