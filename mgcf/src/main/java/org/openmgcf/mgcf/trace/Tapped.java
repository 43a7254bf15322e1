package org.openmgcf.mgcf.trace;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.WireMessage;

/**
 * A {@link WireMessage} in as few objects as may be, because each one that is kept lengthens the collector's pauses.
 *
 * @param sequence orders the messages of different conversations, which the time of day cannot be trusted to do
 */
public record Tapped(
        long sequence,
        long epochSecond,
        int nano,
        WireMessage.Direction direction,
        WireMessage.Protocol protocol,
        WireMessage.Carrier carrier,
        InetSocketAddress local,
        InetSocketAddress remote,
        Octets octets) {
    /** About what the objects around a message take on the heap. */
    private static final int OVERHEAD = 256;

    @SuppressWarnings("JavaInstantGetSecondsGetNano") // It is taken with its second.
    Tapped(long sequence, WireMessage wire) {
        this(
                sequence,
                wire.time().getEpochSecond(),
                wire.time().getNano(),
                wire.direction(),
                wire.protocol(),
                wire.carrier(),
                wire.local(),
                wire.remote(),
                wire.octets());
    }

    public WireMessage wire() {
        return new WireMessage(
                Instant.ofEpochSecond(epochSecond, nano), direction, protocol, carrier, local, remote, octets);
    }

    /** Of a SIP message. */
    public Optional<String> callId() {
        return protocol == WireMessage.Protocol.SIP ? Glance.callId(octets) : Optional.empty();
    }

    int size() {
        return octets.length() + OVERHEAD;
    }
}
