package org.openmgcf.sigtran.m3ua.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.openmgcf.core.Octets;

/** A tag and its value, without padding (RFC 4666 3.2). */
public record Parameter(int tag, Octets value) {
    static final int HEADER_LENGTH = 4;

    public static Parameter of(Tag tag, Octets value) {
        return new Parameter(tag.code(), value);
    }

    /** A parameter made of unsigned 32-bit numbers. */
    public static Parameter of(Tag tag, List<Long> numbers) {
        var value = ByteBuffer.allocate(numbers.size() * Integer.BYTES);
        numbers.forEach(number -> value.putInt(number.intValue()));
        return of(tag, Octets.copyOf(value.array()));
    }

    public static Parameter of(Tag tag, long number) {
        return of(tag, List.of(number));
    }

    /** A parameter made of other parameters. */
    public static Parameter of(Tag tag, Parameters members) {
        var value = ByteBuffer.allocate(members.encodedLength());
        members.writeTo(value);
        return of(tag, Octets.copyOf(value.array()));
    }

    List<Long> numbers() {
        var numbers = new ArrayList<Long>();
        for (var octets = ByteBuffer.wrap(value.toArray()); octets.remaining() >= Integer.BYTES; ) {
            numbers.add(Integer.toUnsignedLong(octets.getInt()));
        }
        return numbers;
    }

    int encodedLength() {
        return HEADER_LENGTH + value.length() + M3uaMessage.paddingAfter(value.length());
    }
}
