package org.openmgcf.sigtran.m3ua.codec;

import java.nio.ByteBuffer;
import java.util.OptionalLong;
import org.openmgcf.core.Octets;

/** One M3UA message. A decoded one has its mandatory parameters, and each known parameter is well formed. */
public record M3uaMessage(MessageType type, Parameters parameters) {
    public static final int HEADER_LENGTH = 8;

    /** The longest message that we send or accept: twice what broadband MTP can carry. */
    public static final int MAX_LENGTH = 8192;

    private static final int VERSION = 1;

    public static M3uaMessage of(MessageType type) {
        return new M3uaMessage(type, Parameters.NONE);
    }

    public M3uaMessage with(Parameter parameter) {
        return new M3uaMessage(type, parameters.with(parameter));
    }

    public M3uaMessage with(Tag tag, long number) {
        return new M3uaMessage(type, parameters.with(tag, number));
    }

    /** Adds nothing if the number is absent. */
    public M3uaMessage with(Tag tag, OptionalLong number) {
        return new M3uaMessage(type, parameters.with(tag, number));
    }

    /** The zeros that bring a length to a multiple of four. */
    public static int paddingAfter(int length) {
        return -length & 3;
    }

    public Octets encode() {
        int length = HEADER_LENGTH + parameters.encodedLength();
        var buffer = ByteBuffer.allocate(length)
                .put((byte) VERSION)
                .put((byte) 0)
                .put((byte) type.messageClass())
                .put((byte) type.code())
                .putInt(length);
        parameters.writeTo(buffer);
        return Octets.copyOf(buffer.array());
    }

    public static M3uaMessage decode(Octets octets) throws M3uaException {
        if (octets.length() < HEADER_LENGTH) {
            throw new M3uaException(ErrorCode.PROTOCOL_ERROR, octets.length() + " octets are too few for a header");
        }
        if (octets.at(0) != VERSION) {
            throw new M3uaException(ErrorCode.INVALID_VERSION, "its version is " + octets.at(0) + ", not 1");
        }
        int length = checkedLength(octets);
        MessageType type = MessageType.of(octets.at(2), octets.at(3));
        return new M3uaMessage(type, Parameters.read(octets, HEADER_LENGTH, length, type.mandatoryParameters()));
    }

    private static int checkedLength(Octets octets) throws M3uaException {
        long stated = (long) octets.at(4) << 24 | octets.at(5) << 16 | octets.at(6) << 8 | octets.at(7);
        if (Math.max(stated, octets.length()) > MAX_LENGTH) {
            throw new M3uaException(ErrorCode.PROTOCOL_ERROR, "it is over the limit of " + MAX_LENGTH + " octets");
        }
        int length = (int) stated;
        // 3.1.4: the length may leave out the last parameter's padding.
        int uncounted = octets.length() - length;
        if (length < HEADER_LENGTH || uncounted < 0 || uncounted > paddingAfter(length)) {
            throw new M3uaException(
                    ErrorCode.PROTOCOL_ERROR, "its header says " + length + " octets, and it has " + octets.length());
        }
        return length;
    }
}
