package org.openmgcf.sigtran.m3ua;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;

/** The arrival of each type of message, as an event for the state tables. */
final class Received {
    private static final Map<MessageType, Event<M3uaMessage>> EVENTS = Arrays.stream(MessageType.values())
            .collect(Collectors.toUnmodifiableMap(type -> type, type -> new Event<>(type.name())));

    static final Event<M3uaMessage> NTFY = of(MessageType.NTFY);
    static final Event<M3uaMessage> DATA = of(MessageType.DATA);
    static final Event<M3uaMessage> ASPUP = of(MessageType.ASPUP);
    static final Event<M3uaMessage> ASPUP_ACK = of(MessageType.ASPUP_ACK);
    static final Event<M3uaMessage> ASPDN = of(MessageType.ASPDN);
    static final Event<M3uaMessage> ASPDN_ACK = of(MessageType.ASPDN_ACK);
    static final Event<M3uaMessage> ASPAC = of(MessageType.ASPAC);
    static final Event<M3uaMessage> ASPAC_ACK = of(MessageType.ASPAC_ACK);
    static final Event<M3uaMessage> ASPIA = of(MessageType.ASPIA);
    static final Event<M3uaMessage> ASPIA_ACK = of(MessageType.ASPIA_ACK);
    static final Event<M3uaMessage> REG_REQ = of(MessageType.REG_REQ);
    static final Event<M3uaMessage> REG_RSP = of(MessageType.REG_RSP);
    static final Event<M3uaMessage> DEREG_REQ = of(MessageType.DEREG_REQ);

    private Received() {}

    static Event<M3uaMessage> of(MessageType type) {
        return Objects.requireNonNull(EVENTS.get(type));
    }
}
