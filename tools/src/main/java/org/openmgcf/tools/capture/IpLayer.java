package org.openmgcf.tools.capture;

import java.nio.ByteBuffer;
import java.util.Set;
import org.openmgcf.core.Octets;

/** Finds the SCTP or TCP in an IPv4 or IPv6 packet. */
final class IpLayer {
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int SCTP = 132;
    private static final int IPV4_HEADER = 20;
    private static final int MORE_FRAGMENTS_AND_OFFSET = 0x3FFF;
    private static final int IPV6_FRAGMENT = 44;
    /** Hop-by-hop options, routing and destination options. */
    private static final Set<Integer> IPV6_EXTENSIONS = Set.of(0, 43, 60);

    private final CaptureListener listener;
    private final SctpLayer sctp;
    private final TcpLayer tcp;

    IpLayer(CaptureListener listener, MtpLayer mtp) {
        this.listener = listener;
        sctp = new SctpLayer(listener, mtp);
        tcp = new TcpLayer(listener, mtp);
    }

    void read(Frame frame, ByteBuffer packet) {
        int first = Fields.u8(packet);
        switch (first >> 4) {
            case 4 -> readVersion4(frame, (first & 0xF) * 4, packet);
            case 6 -> readVersion6(frame, packet);
            default -> listener.onSkipped("not IP");
        }
    }

    private void readVersion4(Frame frame, int headerLength, ByteBuffer packet) {
        int totalLength = Fields.u16(Fields.skip(packet, 1));
        int fragment = Fields.u16(Fields.skip(packet, 2)) & MORE_FRAGMENTS_AND_OFFSET;
        int protocol = Fields.u8(Fields.skip(packet, 1));
        Octets addresses = Fields.rest(Fields.take(Fields.skip(packet, 2), 8));
        Fields.skip(packet, headerLength - IPV4_HEADER);
        if (fragment != 0) {
            refuseFragment(frame, protocol);
            return;
        }
        // Segmentation offload leaves the total length at zero.
        int length = totalLength == 0 ? packet.remaining() : totalLength - headerLength;
        readTransport(frame, protocol, addresses, Fields.takeAtMost(packet, length));
    }

    private void readVersion6(Frame frame, ByteBuffer packet) {
        int length = Fields.u16(Fields.skip(packet, 3));
        int next = Fields.u8(packet);
        Octets addresses = Fields.rest(Fields.take(Fields.skip(packet, 1), 32));
        ByteBuffer payload = Fields.takeAtMost(packet, length);
        while (IPV6_EXTENSIONS.contains(next)) {
            next = Fields.u8(payload);
            Fields.skip(payload, Fields.u8(payload) * 8L + 6);
        }
        if (next == IPV6_FRAGMENT) {
            refuseFragment(frame, Fields.u8(payload));
        } else {
            readTransport(frame, next, addresses, payload);
        }
    }

    private void readTransport(Frame frame, int protocol, Octets addresses, ByteBuffer payload) {
        switch (protocol) {
            case SCTP -> sctp.read(frame, payload);
            case TCP -> tcp.read(frame, addresses, payload);
            case UDP -> listener.onSkipped("UDP");
            default -> listener.onSkipped("IP protocol " + protocol);
        }
    }

    private void refuseFragment(Frame frame, int protocol) {
        if (protocol == SCTP) {
            listener.onUnreadable(frame, "IP fragments are not reassembled");
        } else {
            listener.onSkipped("IP fragment");
        }
    }
}
