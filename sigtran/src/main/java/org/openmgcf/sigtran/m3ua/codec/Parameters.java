package org.openmgcf.sigtran.m3ua.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.openmgcf.core.Octets;

/** The parameters of a message, or the members of a parameter that is made of others, in their order on the wire. */
public record Parameters(List<Parameter> list) {
    public static final Parameters NONE = new Parameters(List.of());

    public Parameters {
        list = List.copyOf(list);
    }

    public Parameters with(Parameter parameter) {
        var longer = new ArrayList<>(list);
        longer.add(parameter);
        return new Parameters(longer);
    }

    public Parameters with(Tag tag, long number) {
        return with(Parameter.of(tag, number));
    }

    /** Adds nothing if the number is absent. */
    public Parameters with(Tag tag, OptionalLong number) {
        return number.isPresent() ? with(tag, number.getAsLong()) : this;
    }

    public Optional<Parameter> find(Tag tag) {
        for (Parameter parameter : list) {
            if (parameter.tag() == tag.code()) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** The numbers in a parameter; none if it is absent. */
    public List<Long> numbers(Tag tag) {
        return find(tag).map(Parameter::numbers).orElse(List.of());
    }

    public OptionalLong number(Tag tag) {
        List<Long> numbers = numbers(tag);
        return numbers.isEmpty() ? OptionalLong.empty() : OptionalLong.of(numbers.get(0));
    }

    /** The members of each parameter with this tag, such as each routing key of a REG REQ. */
    public List<Parameters> groups(Tag tag) {
        var groups = new ArrayList<Parameters>();
        for (Parameter parameter : list) {
            if (parameter.tag() == tag.code()) {
                try {
                    groups.add(split(parameter.value(), 0, parameter.value().length()));
                } catch (M3uaException e) {
                    throw new IllegalArgumentException(tag + " is not made of parameters", e);
                }
            }
        }
        return groups;
    }

    int encodedLength() {
        int length = 0;
        for (Parameter parameter : list) {
            length += parameter.encodedLength();
        }
        return length;
    }

    /** The buffer must be filled with zeros, which become the padding. */
    void writeTo(ByteBuffer buffer) {
        for (Parameter parameter : list) {
            int end = buffer.position() + parameter.encodedLength();
            buffer.putShort((short) parameter.tag())
                    .putShort(
                            (short) (Parameter.HEADER_LENGTH + parameter.value().length()))
                    .put(parameter.value().toArray())
                    .position(end);
        }
    }

    /** Checks every known parameter's layout here, so that reading one later cannot fail. */
    static Parameters read(Octets octets, int from, int to, List<Tag> mandatory) throws M3uaException {
        Parameters parameters = split(octets, from, to);
        parameters.check(mandatory);
        for (Parameter parameter : parameters.list) {
            Tag tag = Tag.of(parameter.tag()).orElse(null);
            if (tag != null && tag.shape() == Tag.Shape.PARAMETERS) {
                split(parameter.value(), 0, parameter.value().length()).check(tag.mandatoryMembers());
            }
        }
        return parameters;
    }

    private static Parameters split(Octets octets, int from, int to) throws M3uaException {
        var parameters = new ArrayList<Parameter>();
        int at = from;
        while (at < to) {
            int length = to - at < Parameter.HEADER_LENGTH ? 0 : unsigned16(octets, at + 2);
            if (length < Parameter.HEADER_LENGTH || length > to - at) {
                throw new M3uaException(
                        ErrorCode.PARAMETER_FIELD_ERROR, "the parameter at octet " + at + " has a wrong length");
            }
            parameters.add(
                    new Parameter(unsigned16(octets, at), octets.slice(at + Parameter.HEADER_LENGTH, at + length)));
            at += length + M3uaMessage.paddingAfter(length);
        }
        return new Parameters(parameters);
    }

    private void check(List<Tag> mandatory) throws M3uaException {
        for (Parameter parameter : list) {
            int length = parameter.value().length();
            Tag tag = Tag.of(parameter.tag()).orElse(null);
            if (tag != null && !tag.shape().allows(length)) {
                throw new M3uaException(ErrorCode.PARAMETER_FIELD_ERROR, tag + " cannot have " + length + " octets");
            }
        }
        for (Tag tag : mandatory) {
            if (find(tag).isEmpty()) {
                throw new M3uaException(ErrorCode.MISSING_PARAMETER, tag + " is missing");
            }
        }
    }

    private static int unsigned16(Octets octets, int at) {
        return octets.at(at) << 8 | octets.at(at + 1);
    }
}
