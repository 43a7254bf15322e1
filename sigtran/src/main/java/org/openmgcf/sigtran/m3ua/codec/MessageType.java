package org.openmgcf.sigtran.m3ua.codec;

import java.util.List;

/** Every message of RFC 4666 3.1.2, with the parameters that it cannot do without. */
public enum MessageType {
    ERR(0, 0),
    NTFY(0, 1),
    DATA(1, 1),
    DUNA(2, 1),
    DAVA(2, 2),
    DAUD(2, 3),
    SCON(2, 4),
    DUPU(2, 5),
    DRST(2, 6),
    ASPUP(3, 1),
    ASPDN(3, 2),
    BEAT(3, 3),
    ASPUP_ACK(3, 4),
    ASPDN_ACK(3, 5),
    BEAT_ACK(3, 6),
    ASPAC(4, 1),
    ASPIA(4, 2),
    ASPAC_ACK(4, 3),
    ASPIA_ACK(4, 4),
    REG_REQ(9, 1),
    REG_RSP(9, 2),
    DEREG_REQ(9, 3),
    DEREG_RSP(9, 4);

    private static final List<MessageType> ALL = List.of(values());

    private final int messageClass;
    private final int code;

    MessageType(int messageClass, int code) {
        this.messageClass = messageClass;
        this.code = code;
    }

    public int messageClass() {
        return messageClass;
    }

    /** The number of the type within its class. */
    public int code() {
        return code;
    }

    List<Tag> mandatoryParameters() {
        return switch (this) {
            case ERR -> List.of(Tag.ERROR_CODE);
            case NTFY -> List.of(Tag.STATUS);
            case DATA -> List.of(Tag.PROTOCOL_DATA);
            case DUNA, DAVA, DAUD, SCON, DRST -> List.of(Tag.AFFECTED_POINT_CODE);
            case DUPU -> List.of(Tag.AFFECTED_POINT_CODE, Tag.USER_CAUSE);
            case REG_REQ -> List.of(Tag.ROUTING_KEY);
            case REG_RSP -> List.of(Tag.REGISTRATION_RESULT);
            case DEREG_REQ -> List.of(Tag.ROUTING_CONTEXT);
            case DEREG_RSP -> List.of(Tag.DEREGISTRATION_RESULT);
            default -> List.of();
        };
    }

    static MessageType of(int messageClass, int code) throws M3uaException {
        for (MessageType type : ALL) {
            if (type.messageClass == messageClass && type.code == code) {
                return type;
            }
        }
        if (ALL.stream().anyMatch(type -> type.messageClass == messageClass)) {
            throw new M3uaException(
                    ErrorCode.UNSUPPORTED_MESSAGE_TYPE, "class " + messageClass + " has no message type " + code);
        }
        throw new M3uaException(ErrorCode.UNSUPPORTED_MESSAGE_CLASS, "M3UA has no message class " + messageClass);
    }
}
