package org.openmgcf.isup.message;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitWriter;
import org.openmgcf.isup.parameter.OpaqueBody;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterType;

/** Takes a message apart along its format (Q.763 1.3-1.8). */
final class MessageDecoder {
    private final Octets octets;
    private final List<Parameter> parameters = new ArrayList<>();

    /** The next fixed parameter or pointer. */
    private int position = 1;

    private MessageDecoder(Octets octets) {
        this.octets = octets;
    }

    static IsupMessage decode(Octets octets) throws MalformedIsupException {
        if (octets.length() == 0) {
            throw new MalformedIsupException("The message has no type");
        }
        return new MessageDecoder(octets).read();
    }

    /** Reads a pointer and the optional part that it leads to. Empty if the octets are no such thing. */
    static List<Parameter> asOptionalPart(Octets body) {
        try {
            // A FAC has nothing but an optional part.
            return decode(new BitWriter()
                            .octet(MessageType.FAC.code())
                            .octets(body)
                            .toOctets())
                    .parameters();
        } catch (MalformedIsupException otherFormat) {
            return List.of();
        }
    }

    private IsupMessage read() throws MalformedIsupException {
        MessageFormat format = type().format();
        for (MessageFormat.Fixed fixed : format.fixed()) {
            readMandatory(fixed.type(), slice(position, fixed.length()));
            position += fixed.length();
        }
        int endOfPointers = position + format.pointerCount();
        for (ParameterType variable : format.variable()) {
            readMandatory(variable, lengthPrefixed(followPointer(endOfPointers)));
            position++;
        }
        if (format.tail() == MessageFormat.Tail.OPAQUE_BODY) {
            parameters.add(new OpaqueBody(octets.slice(position, octets.length())));
        } else if (format.tail() == MessageFormat.Tail.OPTIONAL_PART && octet(position) != 0) {
            readOptionalPart(followPointer(endOfPointers));
        }
        return new IsupMessage(octets.at(0), parameters);
    }

    private void readMandatory(ParameterType type, Octets content) throws MalformedIsupException {
        try {
            parameters.add(type.decode(content));
        } catch (IllegalArgumentException unreadable) {
            throw malformed("has an unreadable " + type + ": " + unreadable.getMessage());
        }
    }

    /** A missing end-of-optional-parameters octet is forgiven: nothing is in doubt without it. */
    private void readOptionalPart(int start) throws MalformedIsupException {
        int next = start;
        while (next < octets.length() && octets.at(next) != 0) {
            Octets content = lengthPrefixed(next + 1);
            parameters.add(Parameter.decodeOptional(octets.at(next), content));
            next += 2 + content.length();
        }
    }

    private int followPointer(int endOfPointers) throws MalformedIsupException {
        int target = position + octet(position);
        if (target < endOfPointers || target >= octets.length()) {
            throw malformed("has a pointer that leads to no parameter");
        }
        return target;
    }

    private Octets lengthPrefixed(int start) throws MalformedIsupException {
        return slice(start + 1, octet(start));
    }

    private int octet(int index) throws MalformedIsupException {
        requireUpTo(index + 1);
        return octets.at(index);
    }

    private Octets slice(int start, int length) throws MalformedIsupException {
        requireUpTo(start + length);
        return octets.slice(start, start + length);
    }

    private void requireUpTo(int end) throws MalformedIsupException {
        if (end > octets.length()) {
            throw malformed("ends too soon");
        }
    }

    private MessageType type() {
        return MessageType.of(octets.at(0));
    }

    private MalformedIsupException malformed(String problem) {
        return new MalformedIsupException(type() + " " + problem);
    }
}
