package org.openmgcf.sip.message;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.header.Parameterized;

/** Splits a multipart body (RFC 2046 5.1.1). JAIN-SIP's own splitting corrupts binary parts. */
final class Multipart {
    private static final int MAX_BOUNDARY_LENGTH = 70;

    private Multipart() {}

    /** A part that no delimiter ends is left out. */
    static List<Body> parts(Body body) {
        String boundary = Parameterized.parse(body.contentType())
                .parameters()
                .get("boundary")
                .orElse("");
        if (boundary.isEmpty() || boundary.length() > MAX_BOUNDARY_LENGTH) {
            return List.of();
        }
        // In Latin-1 each octet is one character.
        String text = "\r\n" + new String(body.octets().toArray(), StandardCharsets.ISO_8859_1);
        Matcher delimiter = Pattern.compile("\r\n--" + Pattern.quote(boundary) + "(?:(--)|[ \t]*+\r\n)")
                .matcher(text);
        var parts = new ArrayList<Body>();
        int start = -1;
        while (delimiter.find()) {
            if (start >= 0) {
                parts.add(part(text.substring(start, delimiter.start()).getBytes(StandardCharsets.ISO_8859_1)));
            }
            if (delimiter.group(1) != null) {
                break;
            }
            start = delimiter.end();
        }
        return parts;
    }

    private static Body part(byte[] octets) {
        HeaderBlock block = HeaderBlock.read(octets, 0);
        String type = block.headers().first(HeaderNames.CONTENT_TYPE).orElse("text/plain");
        return new Body(type, Octets.copyOf(Arrays.copyOfRange(octets, block.end(), octets.length)));
    }
}
