package org.openmgcf.sigtran.m3ua.codec;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The reasons that an ERR can give (RFC 4666 3.8.1). */
public enum ErrorCode {
    INVALID_VERSION(0x01),
    UNSUPPORTED_MESSAGE_CLASS(0x03),
    UNSUPPORTED_MESSAGE_TYPE(0x04),
    UNSUPPORTED_TRAFFIC_MODE_TYPE(0x05),
    UNEXPECTED_MESSAGE(0x06),
    PROTOCOL_ERROR(0x07),
    INVALID_STREAM_IDENTIFIER(0x09),
    REFUSED_MANAGEMENT_BLOCKING(0x0D),
    ASP_IDENTIFIER_REQUIRED(0x0E),
    INVALID_ASP_IDENTIFIER(0x0F),
    INVALID_PARAMETER_VALUE(0x11),
    PARAMETER_FIELD_ERROR(0x12),
    UNEXPECTED_PARAMETER(0x13),
    DESTINATION_STATUS_UNKNOWN(0x14),
    INVALID_NETWORK_APPEARANCE(0x15),
    MISSING_PARAMETER(0x16),
    INVALID_ROUTING_CONTEXT(0x19),
    NO_CONFIGURED_AS_FOR_ASP(0x1A);

    private final int code;

    ErrorCode(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Optional<ErrorCode> of(long code) {
        return Arrays.stream(values()).filter(error -> error.code == code).findFirst();
    }

    /** Says what a code from a peer means, and what to check if it points at the configuration. */
    public static String explain(long code) {
        return of(code).map(error -> error.name().toLowerCase(Locale.ROOT).replace('_', ' ') + error.advice())
                .orElse("code " + code);
    }

    private String advice() {
        return switch (this) {
            case UNSUPPORTED_TRAFFIC_MODE_TYPE -> "; give both ends the same traffic mode";
            case REFUSED_MANAGEMENT_BLOCKING -> "; ask the peer's operator to unblock this ASP";
            case ASP_IDENTIFIER_REQUIRED, INVALID_ASP_IDENTIFIER -> "; set the ASP identifier that the peer expects";
            case INVALID_NETWORK_APPEARANCE -> "; set the network appearance that the peer expects, or none";
            case INVALID_ROUTING_CONTEXT, NO_CONFIGURED_AS_FOR_ASP -> "; set the routing context that the peer expects";
            default -> "";
        };
    }
}
