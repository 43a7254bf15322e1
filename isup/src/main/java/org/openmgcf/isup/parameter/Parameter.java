package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** One parameter of a message. {@link ParameterType} pairs each record with its code. */
public interface Parameter {

    /** Reads a parameter of the optional part, where unknown or unreadable content is kept as octets. */
    static Parameter decodeOptional(int code, Octets content) {
        try {
            return ParameterType.of(code)
                    .map(type -> type.decode(content))
                    .orElseGet(() -> new RawParameter(code, content));
        } catch (IllegalArgumentException unreadable) {
            return new RawParameter(code, content);
        }
    }

    /** The parameter name code. */
    default int code() {
        return ParameterType.of(this).code();
    }

    /** The octets after the name and the length. */
    Octets content();
}
