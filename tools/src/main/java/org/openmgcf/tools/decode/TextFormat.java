package org.openmgcf.tools.decode;

import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Parameter;

/** For people: a header line, then a line for each parameter. */
final class TextFormat implements Format {
    @Override
    public String show(Decoded decoded) {
        var text = new StringBuilder();
        decoded.frame().ifPresent(frame -> {
            text.append("Frame " + frame.number() + "  ");
            frame.time().ifPresent(time -> text.append(time + "  "));
        });
        decoded.transfer().ifPresent(label -> text.append(label.origin() + " -> " + label.destination() + "  "));
        IsupMessage message = decoded.packet().message();
        String title = message.type() == MessageType.UNRECOGNIZED
                ? "type " + message.typeCode()
                : message.type().title();
        text.append("CIC %s  %s (%s)".formatted(decoded.packet().cic(), message.type(), title));
        for (Parameter parameter : message.parameters()) {
            ParameterText words = ParameterText.of(parameter);
            text.append("%n  %s: %s".formatted(words.name(), words.fields()));
        }
        return text.toString();
    }
}
