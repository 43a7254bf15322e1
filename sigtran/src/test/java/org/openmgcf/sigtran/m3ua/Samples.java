package org.openmgcf.sigtran.m3ua;

import org.openmgcf.core.Octets;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;
import org.openmgcf.sigtran.m3ua.codec.NotifyStatus;
import org.openmgcf.sigtran.m3ua.codec.Parameter;
import org.openmgcf.sigtran.m3ua.codec.Tag;

/** Messages from point code 2 to point code 1, with their values written out from the RFC's figures. */
public final class Samples {
    private Samples() {}

    public static M3uaMessage of(MessageType type) {
        M3uaMessage message = M3uaMessage.of(type);
        return switch (type) {
            case ERR -> message.with(Tag.ERROR_CODE, 0x19);
            case NTFY -> ntfy(NotifyStatus.AS_ACTIVE);
            case DATA -> message.with(value(Tag.PROTOCOL_DATA, "00000002 00000001 05 02 00 03 03001000"));
            case DUNA, DAVA, SCON, DRST -> message.with(Tag.AFFECTED_POINT_CODE, 2);
            case DAUD -> message.with(Tag.AFFECTED_POINT_CODE, 1);
            case DUPU -> message.with(Tag.AFFECTED_POINT_CODE, 2).with(value(Tag.USER_CAUSE, "0001 0005"));
            case REG_REQ -> message.with(value(Tag.ROUTING_KEY, "020a0008 00000009 020b0008 00000002"));
            case REG_RSP -> registrationResponse(0);
            case DEREG_REQ -> message.with(Tag.ROUTING_CONTEXT, 7);
            case DEREG_RSP -> message.with(value(Tag.DEREGISTRATION_RESULT, "00060008 00000007 02130008 00000000"));
            default -> message;
        };
    }

    static M3uaMessage ntfy(NotifyStatus status) {
        return M3uaMessage.of(MessageType.NTFY).with(Tag.STATUS, status.code());
    }

    /** Gives the routing context 7. */
    static M3uaMessage registrationResponse(int status) {
        String result = "020a0008 00000001 02120008 %08x 00060008 00000007".formatted(status);
        return M3uaMessage.of(MessageType.REG_RSP).with(value(Tag.REGISTRATION_RESULT, result));
    }

    static Parameter value(Tag tag, String hex) {
        return Parameter.of(tag, Octets.hex(hex));
    }
}
