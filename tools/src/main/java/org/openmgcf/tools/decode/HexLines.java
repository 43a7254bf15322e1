package org.openmgcf.tools.decode;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text with one message on each line. */
final class HexLines {
    private static final int MAX_LINE = 8192;

    private HexLines() {}

    /** Tells UTF-16 by its byte-order mark, or by the zero half of its first character. */
    static Charset charsetOf(byte[] start) {
        int first = start.length < 2
                ? ' ' << 8 | ' '
                : Short.toUnsignedInt(ByteBuffer.wrap(start).getShort());
        if (first == 0xFEFF || first >> 8 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0xFFFE || (first & 0xFF) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    static void read(Reader source, Report report) throws IOException {
        // This reader turns CR and CRLF into LF.
        var text = new LineNumberReader(source);
        var line = new StringBuilder();
        long number = 1;
        for (int character = text.read(); character >= 0; character = text.read()) {
            if (character == '\n') {
                report.onHex("line " + number++, line.toString());
                line.setLength(0);
            } else if (character < '\b') {
                report.fail("line " + number
                        + ": this is not hex text, pcap or pcapng; if it is compressed, unpack it first");
                return;
            } else if (line.length() == MAX_LINE) {
                report.fail(
                        "line " + number + ": over the limit of " + MAX_LINE + " characters; give one message a line");
                return;
            } else {
                line.append((char) character);
            }
        }
        report.onHex("line " + number, line.toString());
    }
}
