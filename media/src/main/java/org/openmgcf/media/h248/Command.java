package org.openmgcf.media.h248;

import java.util.List;
import java.util.Optional;

/** A command on one termination, or the reply to it (RFC 3525 7.2). */
public record Command(Token verb, String termination, List<Descriptor> descriptors) {
    public static final String ROOT = "ROOT";
    public static final String CHOOSE = "$";
    public static final String ALL = "*";

    public Command {
        descriptors = List.copyOf(descriptors);
    }

    public static Command of(Token verb, String termination, Descriptor... descriptors) {
        return new Command(verb, termination, List.of(descriptors));
    }

    /** The first descriptor with this keyword, at any depth. */
    public Optional<Descriptor> find(Token token) {
        return Descriptor.find(descriptors, token);
    }

    /** The value of what {@link #find} finds, such as Local's SDP. */
    public Optional<String> value(Token token) {
        return find(token).map(Descriptor::value);
    }

    public Optional<ErrorDescriptor> error() {
        return ErrorDescriptor.among(descriptors);
    }

    public boolean isOnRoot() {
        return termination.equalsIgnoreCase(ROOT);
    }
}
