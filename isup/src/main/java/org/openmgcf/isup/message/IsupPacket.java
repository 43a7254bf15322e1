package org.openmgcf.isup.message;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** A message with its circuit, as MTP carries it after the routing label. */
public record IsupPacket(Cic cic, IsupMessage message) {
    /** MTP's signalling information field of 272 octets, less the routing label. */
    public static final int MAX_LENGTH = 268;

    private static final int CIC_BITS = 12;
    private static final int SPARE_BITS = 4;
    private static final int CIC_OCTETS = 2;

    /** Whether {@link #encode()} would take this message. */
    public static boolean fits(IsupMessage message) {
        return CIC_OCTETS + message.length() <= MAX_LENGTH && MessageEncoder.canEncode(message);
    }

    /** Reads from the CIC on. The four spare bits beside the CIC are ignored. */
    public static IsupPacket decode(Octets octets) throws MalformedIsupException {
        if (octets.length() <= CIC_OCTETS || octets.length() > MAX_LENGTH) {
            throw new MalformedIsupException(
                    "An ISUP message has 3 to " + MAX_LENGTH + " octets, not " + octets.length());
        }
        var cic = new Cic(new BitReader(octets).bits(CIC_BITS));
        return new IsupPacket(cic, IsupMessage.decode(octets.slice(CIC_OCTETS, octets.length())));
    }

    /** @throws IllegalArgumentException if MTP cannot carry that many octets */
    public Octets encode() {
        Octets body = message.encode();
        if (CIC_OCTETS + body.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    message.type() + " is longer than the " + MAX_LENGTH + " octets that MTP carries");
        }
        return new BitWriter()
                .bits(cic.value(), CIC_BITS)
                .bits(0, SPARE_BITS)
                .octets(body)
                .toOctets();
    }

    @Override
    public String toString() {
        return "CIC " + cic + " " + message;
    }
}
