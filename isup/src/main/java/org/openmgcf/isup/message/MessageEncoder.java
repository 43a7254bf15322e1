package org.openmgcf.isup.message;

import java.util.List;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitWriter;
import org.openmgcf.isup.parameter.Parameter;

/** Lays a message out along its format, with no gaps (Q.763 1.3-1.8). */
final class MessageEncoder {
    private MessageEncoder() {}

    static Octets encode(IsupMessage message) {
        MessageFormat format = message.type().format();
        List<Parameter> parameters = message.parameters();
        BitWriter writer = new BitWriter().octet(message.typeCode());
        parameters.subList(0, format.fixed().size()).forEach(fixed -> writer.octets(fixed.content()));

        List<Octets> variable = parameters.subList(format.fixed().size(), format.mandatoryCount()).stream()
                .map(Parameter::content)
                .toList();
        // A pointer counts from itself, and each stands one octet later than the one before.
        int pointer = format.pointerCount();
        for (Octets content : variable) {
            writer.octet(pointer);
            pointer += content.length();
        }
        List<Parameter> optional = message.optionalParameters();
        if (format.tail() == MessageFormat.Tail.OPTIONAL_PART) {
            writer.octet(optional.isEmpty() ? 0 : pointer);
        }
        variable.forEach(content -> writeWithLength(content, writer));

        if (format.tail() == MessageFormat.Tail.OPAQUE_BODY) {
            writer.octets(optional.get(0).content());
        } else if (!optional.isEmpty()) {
            optional.forEach(parameter -> writeWithLength(parameter.content(), writer.octet(parameter.code())));
            writer.octet(0);
        }
        return writer.toOctets();
    }

    /** Whether every length and pointer fits in its octet. */
    static boolean canEncode(IsupMessage message) {
        if (length(message) <= 0xFF) {
            return true;
        }
        try {
            encode(message);
            return true;
        } catch (IllegalArgumentException tooLong) {
            return false;
        }
    }

    static int length(IsupMessage message) {
        MessageFormat format = message.type().format();
        int contents = 0;
        for (Parameter parameter : message.parameters()) {
            contents += parameter.content().length();
        }
        int optional = format.tail() == MessageFormat.Tail.OPTIONAL_PART
                ? message.optionalParameters().size()
                : 0;
        int namesLengthsAndEnd = format.variable().size() + (optional == 0 ? 0 : 2 * optional + 1);
        return 1 + format.pointerCount() + namesLengthsAndEnd + contents;
    }

    private static void writeWithLength(Octets content, BitWriter writer) {
        writer.octet(content.length()).octets(content);
    }
}
