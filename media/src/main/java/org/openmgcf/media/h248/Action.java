package org.openmgcf.media.h248;

import java.util.List;
import java.util.Optional;

/**
 * The commands on one context, or the replies to them (RFC 3525 8).
 *
 * @param context a number, {@link #NULL}, {@link #CHOOSE} or {@link #ALL}
 */
public record Action(String context, List<Command> commands, Optional<ErrorDescriptor> error) {
    public static final String NULL = "-";
    public static final String CHOOSE = "$";
    public static final String ALL = "*";

    public Action {
        commands = List.copyOf(commands);
    }

    public static Action of(String context, Command... commands) {
        return new Action(context, List.of(commands), Optional.empty());
    }

    public static Action failed(String context, ErrorDescriptor error) {
        return new Action(context, List.of(), Optional.of(error));
    }

    /** Whether it names one context that exists. Some devices write the three special ones as their numbers. */
    public boolean hasRealContext() {
        return context.matches("\\d{1,10}") && Long.parseLong(context) > 0 && Long.parseLong(context) < 0xFFFFFFFEL;
    }
}
