package org.openmgcf.tools.decode;

import java.util.HexFormat;

/** Packets in hex, laid out from the RFCs. */
final class Packets {
    static final String REL = "01000c0200028090";
    static final String IPV4_ADDRESSES = "c0000201c0000202";

    private Packets() {}

    /** A DATA of 32 octets from point code 1 to 2, with a REL. */
    static String m3ua(int cic) {
        return "010001010000002002100018000000010000000205020001%02x000c0200028090".formatted(cic);
    }

    static String chunk(int flags, int tsn, String data) {
        int length = data.length() / 2;
        return "00%02x%04x%08x0001000000000003".formatted(flags, 16 + length, tsn) + data + "00".repeat(-length & 3);
    }

    static String sctp(String... chunks) {
        return ipv4(132, "138813890000000700000000" + String.join("", chunks));
    }

    static String tcp(int sequence, String data) {
        return ipv4(6, "13881389%08x000000005018ffff00000000".formatted(sequence) + data);
    }

    static String ipv4(int protocol, String payload) {
        return "4500%04x0000400040%02x0000".formatted(20 + payload.length() / 2, protocol) + IPV4_ADDRESSES + payload;
    }

    static byte[] pcap(int linkType, String... frames) {
        var file = new StringBuilder("a1b2c3d400020004000000000000000000040000%08x".formatted(linkType));
        for (String frame : frames) {
            file.append("0000000100000002%1$08x%1$08x".formatted(frame.length() / 2))
                    .append(frame);
        }
        return HexFormat.of().parseHex(file);
    }
}
