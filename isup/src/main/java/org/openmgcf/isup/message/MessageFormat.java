package org.openmgcf.isup.message;

import java.util.List;
import java.util.stream.Stream;
import org.openmgcf.isup.parameter.OpaqueBody;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterType;

/** The parts of a message (Q.763 1.3-1.8): mandatory fixed, mandatory variable, and what follows them. */
record MessageFormat(List<Fixed> fixed, List<ParameterType> variable, Tail tail) {
    static final MessageFormat EMPTY = new MessageFormat(List.of(), List.of(), Tail.NOTHING);
    static final MessageFormat OPTIONAL_ONLY = EMPTY.optional();
    static final MessageFormat OPAQUE = new MessageFormat(List.of(), List.of(), Tail.OPAQUE_BODY);

    record Fixed(ParameterType type, int length) {}

    enum Tail {
        NOTHING,
        OPTIONAL_PART,
        OPAQUE_BODY
    }

    static MessageFormat fixed(ParameterType type, int length) {
        return EMPTY.thenFixed(type, length);
    }

    static MessageFormat variable(ParameterType... types) {
        return EMPTY.thenVariable(types);
    }

    MessageFormat thenFixed(ParameterType type, int length) {
        return new MessageFormat(
                Stream.concat(fixed.stream(), Stream.of(new Fixed(type, length)))
                        .toList(),
                variable,
                tail);
    }

    MessageFormat thenVariable(ParameterType... types) {
        return new MessageFormat(fixed, List.of(types), tail);
    }

    MessageFormat optional() {
        return new MessageFormat(fixed, variable, Tail.OPTIONAL_PART);
    }

    int mandatoryCount() {
        return fixed.size() + variable.size();
    }

    ParameterType mandatory(int index) {
        return index < fixed.size() ? fixed.get(index).type() : variable.get(index - fixed.size());
    }

    int pointerCount() {
        return variable.size() + (tail == Tail.OPTIONAL_PART ? 1 : 0);
    }

    /** Whether these may follow the mandatory parameters. */
    boolean allows(List<Parameter> others) {
        return switch (tail) {
            case NOTHING -> others.isEmpty();
            case OPTIONAL_PART -> others.isEmpty() || others.stream().noneMatch(OpaqueBody.class::isInstance);
            case OPAQUE_BODY -> others.size() == 1 && others.get(0) instanceof OpaqueBody;
        };
    }
}
