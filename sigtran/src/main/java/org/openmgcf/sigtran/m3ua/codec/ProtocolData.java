package org.openmgcf.sigtran.m3ua.codec;

import java.nio.ByteBuffer;
import org.openmgcf.core.Octets;

/** The MTP3 message in a DATA (RFC 4666 3.3.1), with each field as wide as M3UA makes it. */
public record ProtocolData(
        long origin,
        long destination,
        int serviceIndicator,
        int networkIndicator,
        int priority,
        int sls,
        Octets payload) {
    static final int LABEL_LENGTH = 12;

    public static ProtocolData of(M3uaMessage data) {
        Octets value = data.parameters().find(Tag.PROTOCOL_DATA).orElseThrow().value();
        var pointCodes = ByteBuffer.wrap(value.toArray());
        return new ProtocolData(
                Integer.toUnsignedLong(pointCodes.getInt()),
                Integer.toUnsignedLong(pointCodes.getInt()),
                value.at(8),
                value.at(9),
                value.at(10),
                value.at(11),
                value.slice(LABEL_LENGTH, value.length()));
    }

    public Parameter toParameter() {
        var value = ByteBuffer.allocate(LABEL_LENGTH + payload.length())
                .putInt((int) origin)
                .putInt((int) destination)
                .put((byte) serviceIndicator)
                .put((byte) networkIndicator)
                .put((byte) priority)
                .put((byte) sls)
                .put(payload.toArray());
        return Parameter.of(Tag.PROTOCOL_DATA, Octets.copyOf(value.array()));
    }
}
