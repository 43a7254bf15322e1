package org.openmgcf.sip.message;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Optional;
import org.openmgcf.sip.header.Syntax;

/**
 * The header lines up to an empty line, unfolded (RFC 3261 7.3.1). A line that is no header is skipped.
 *
 * @param end the index after the empty line, or after the last octet if there is no such line
 * @param complete whether the empty line was found
 */
record HeaderBlock(Headers headers, int end, boolean complete) {
    static HeaderBlock read(byte[] octets, int from) {
        var headers = new ArrayList<Header>();
        var unfolded = new StringBuilder();
        int start = from;
        for (int end = lineEnd(octets, start); end < octets.length; end = lineEnd(octets, start)) {
            String line = line(octets, start, end);
            start = end + 1;
            if (line.startsWith(" ") || line.startsWith("\t")) {
                unfolded.append(' ').append(line.strip());
                continue;
            }
            header(unfolded.toString()).ifPresent(headers::add);
            if (line.isEmpty()) {
                return new HeaderBlock(new Headers(headers), start, true);
            }
            unfolded.setLength(0);
            unfolded.append(line);
        }
        header(unfolded.toString()).ifPresent(headers::add);
        return new HeaderBlock(new Headers(headers), octets.length, false);
    }

    /** The index of the next line feed, or the length if there is none. */
    static int lineEnd(byte[] octets, int from) {
        int at = from;
        while (at < octets.length && octets[at] != '\n') {
            at++;
        }
        return at;
    }

    static String line(byte[] octets, int start, int end) {
        int length = end > start && octets[end - 1] == '\r' ? end - start - 1 : end - start;
        return new String(octets, start, length, StandardCharsets.UTF_8);
    }

    private static Optional<Header> header(String line) {
        int colon = line.indexOf(':');
        String name = colon < 0 ? "" : line.substring(0, colon).strip();
        return Syntax.isToken(name) ? Optional.of(new Header(name, line.substring(colon + 1))) : Optional.empty();
    }
}
