package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** A parameter that is unknown, has no record of its own, or could not be read. */
public record RawParameter(int code, Octets content) implements Parameter {
    public RawParameter {
        if (code < 1 || code > 0xFF) {
            throw new IllegalArgumentException("A parameter's code is from 1 to 255, not " + code);
        }
    }

    @Override
    public String toString() {
        return ParameterType.of(code).map(ParameterType::name).orElse("Parameter " + code) + "[" + content + "]";
    }
}
