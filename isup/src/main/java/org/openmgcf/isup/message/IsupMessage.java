package org.openmgcf.isup.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.GenericNotificationIndicator;
import org.openmgcf.isup.parameter.MessageCompatibilityInformation;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.OpaqueBody;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.RawParameter;

/**
 * A message without its CIC. The mandatory parameters come first, in the order of the format, wherever they were
 * given; the optional ones keep their order.
 */
public record IsupMessage(int typeCode, List<Parameter> parameters) {

    /** @throws IllegalArgumentException if a mandatory parameter is missing, or the format has no place for one */
    public IsupMessage {
        parameters = inWireOrder(MessageType.of(typeCode), parameters);
    }

    public static IsupMessage of(MessageType type, Parameter... parameters) {
        return of(type, List.of(parameters));
    }

    public static IsupMessage of(MessageType type, List<? extends Parameter> parameters) {
        return new IsupMessage(type.code(), List.copyOf(parameters));
    }

    /** Reads from the message type on. Octets after the end of the message are ignored. */
    public static IsupMessage decode(Octets octets) throws MalformedIsupException {
        return MessageDecoder.decode(octets);
    }

    /**
     * The octets from the message type on.
     *
     * @throws IllegalArgumentException if a parameter is too long for its length octet or for a pointer
     */
    public Octets encode() {
        return MessageEncoder.encode(this);
    }

    /** The length of {@link #encode()}, which a message too long to encode has too. */
    public int length() {
        return MessageEncoder.length(this);
    }

    public MessageType type() {
        return MessageType.of(typeCode);
    }

    public List<Parameter> optionalParameters() {
        return parameters.subList(type().format().mandatoryCount(), parameters.size());
    }

    /** The first parameter of this kind. */
    public <P extends Parameter> Optional<P> find(Class<P> kind) {
        for (Parameter parameter : parameters) {
            if (kind.isInstance(parameter)) {
                return Optional.of(kind.cast(parameter));
            }
        }
        return Optional.empty();
    }

    public <P extends Parameter> List<P> findAll(Class<P> kind) {
        var found = new ArrayList<P>(0);
        for (Parameter parameter : parameters) {
            if (kind.isInstance(parameter)) {
                found.add(kind.cast(parameter));
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** For the mandatory parameters, which a decoded message always has. */
    public <P extends Parameter> P require(Class<P> kind) {
        return find(kind).orElseThrow(() -> new NoSuchElementException(type() + " has no " + kind.getSimpleName()));
    }

    /** Those of all its generic notification indicators, in order. */
    public List<Notification> notifications() {
        var all = new ArrayList<Notification>(0);
        findAll(GenericNotificationIndicator.class).forEach(indicator -> all.addAll(indicator.notifications()));
        return Collections.unmodifiableList(all);
    }

    /** Also finds it in an unrecognized message, whose body Q.764 2.9.5.3.1 expects to be an optional part. */
    public Optional<MessageCompatibilityInformation> compatibilityInformation() {
        List<Parameter> candidates = type() == MessageType.UNRECOGNIZED
                ? MessageDecoder.asOptionalPart(require(OpaqueBody.class).content())
                : parameters;
        return candidates.stream()
                .filter(MessageCompatibilityInformation.class::isInstance)
                .map(MessageCompatibilityInformation.class::cast)
                .findFirst();
    }

    /** With this parameter in place of the first that has its code, or else at the end. */
    public IsupMessage with(Parameter parameter) {
        int index = indexOf(parameter.code(), parameters);
        if (index < 0) {
            return plus(parameter);
        }
        var changed = new ArrayList<>(parameters);
        changed.set(index, parameter);
        return new IsupMessage(typeCode, changed);
    }

    /** With this parameter at the end, even if it is a repeat. */
    public IsupMessage plus(Parameter parameter) {
        return plus(List.of(parameter));
    }

    public IsupMessage plus(List<? extends Parameter> more) {
        var longer = new ArrayList<>(parameters);
        longer.addAll(more);
        return new IsupMessage(typeCode, longer);
    }

    public IsupMessage without(Predicate<Parameter> unwanted) {
        return new IsupMessage(
                typeCode, parameters.stream().filter(unwanted.negate()).toList());
    }

    @Override
    public String toString() {
        var text =
                new StringJoiner(" ").add(type() == MessageType.UNRECOGNIZED ? "Message " + typeCode : type().name());
        parameters.forEach(parameter -> text.add(parameter.toString()));
        return text.toString();
    }

    private static List<Parameter> inWireOrder(MessageType type, List<Parameter> given) {
        MessageFormat format = type.format();
        var ordered = new ArrayList<Parameter>(given.size());
        var others = new ArrayList<>(given);
        for (int position = 0; position < format.mandatoryCount(); position++) {
            int index = indexOfMandatory(format.mandatory(position).code(), others);
            if (index < 0) {
                throw new IllegalArgumentException(type + " needs " + format.mandatory(position));
            }
            ordered.add(others.remove(index));
        }
        if (!format.allows(others)) {
            throw new IllegalArgumentException("The format of " + type + " does not allow " + others);
        }
        ordered.addAll(others);
        return List.copyOf(ordered);
    }

    // An unreadable optional parameter may have a mandatory one's code, and a length that its place does not allow.
    private static int indexOfMandatory(int code, List<Parameter> parameters) {
        for (int index = 0; index < parameters.size(); index++) {
            Parameter parameter = parameters.get(index);
            if (parameter.code() == code && !(parameter instanceof RawParameter)) {
                return index;
            }
        }
        return indexOf(code, parameters);
    }

    private static int indexOf(int code, List<Parameter> parameters) {
        for (int index = 0; index < parameters.size(); index++) {
            if (parameters.get(index).code() == code) {
                return index;
            }
        }
        return -1;
    }
}
