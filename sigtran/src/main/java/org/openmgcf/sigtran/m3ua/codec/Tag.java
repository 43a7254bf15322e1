package org.openmgcf.sigtran.m3ua.codec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The parameters of RFC 4666 3.2 that we read or write. Any other is kept under its number. */
public enum Tag {
    INFO_STRING(0x0004, Shape.OCTETS),
    ROUTING_CONTEXT(0x0006, Shape.NUMBERS),
    DIAGNOSTIC_INFORMATION(0x0007, Shape.OCTETS),
    HEARTBEAT_DATA(0x0009, Shape.OCTETS),
    TRAFFIC_MODE_TYPE(0x000B, Shape.NUMBER),
    ERROR_CODE(0x000C, Shape.NUMBER),
    STATUS(0x000D, Shape.NUMBER),
    ASP_IDENTIFIER(0x0011, Shape.NUMBER),
    AFFECTED_POINT_CODE(0x0012, Shape.NUMBERS),
    NETWORK_APPEARANCE(0x0200, Shape.NUMBER),
    USER_CAUSE(0x0204, Shape.NUMBER),
    CONGESTION_INDICATIONS(0x0205, Shape.NUMBER),
    ROUTING_KEY(0x0207, Shape.PARAMETERS),
    REGISTRATION_RESULT(0x0208, Shape.PARAMETERS),
    DEREGISTRATION_RESULT(0x0209, Shape.PARAMETERS),
    LOCAL_ROUTING_KEY_IDENTIFIER(0x020A, Shape.NUMBER),
    DESTINATION_POINT_CODE(0x020B, Shape.NUMBER),
    PROTOCOL_DATA(0x0210, Shape.LABELLED_OCTETS),
    REGISTRATION_STATUS(0x0212, Shape.NUMBER),
    DEREGISTRATION_STATUS(0x0213, Shape.NUMBER);

    /** How a value is laid out. A number has 32 bits. */
    enum Shape {
        OCTETS,
        NUMBER,
        NUMBERS,
        LABELLED_OCTETS,
        PARAMETERS;

        boolean allows(int length) {
            return switch (this) {
                case OCTETS, PARAMETERS -> true;
                case NUMBER -> length == Integer.BYTES;
                case NUMBERS -> length > 0 && length % Integer.BYTES == 0;
                case LABELLED_OCTETS -> length >= ProtocolData.LABEL_LENGTH;
            };
        }
    }

    private static final Map<Integer, Tag> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Tag::code, tag -> tag));

    private final int code;
    private final Shape shape;

    Tag(int code, Shape shape) {
        this.code = code;
        this.shape = shape;
    }

    public int code() {
        return code;
    }

    Shape shape() {
        return shape;
    }

    /** What a parameter that is made of others must hold. */
    List<Tag> mandatoryMembers() {
        return switch (this) {
            case ROUTING_KEY -> List.of(LOCAL_ROUTING_KEY_IDENTIFIER, DESTINATION_POINT_CODE);
            case REGISTRATION_RESULT -> List.of(LOCAL_ROUTING_KEY_IDENTIFIER, REGISTRATION_STATUS, ROUTING_CONTEXT);
            case DEREGISTRATION_RESULT -> List.of(ROUTING_CONTEXT, DEREGISTRATION_STATUS);
            default -> List.of();
        };
    }

    static Optional<Tag> of(int code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }
}
