package org.openmgcf.sip.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import org.openmgcf.core.SharedText;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.sip.header.Syntax;

/** The fields of an {@code m=} line (RFC 4566 5.14). */
record MediaLine(String type, int port, String protocol, List<String> formats) {
    /** As many as RTP has payload types. Negotiation looks each of them up among the attributes. */
    private static final int MAX_FORMATS = 128;

    private static final int MAX_PORT = 65_535;
    private static final int FIELDS_BEFORE_FORMATS = 3;

    static MediaLine read(String line) throws MalformedSdpException {
        var fields = new StringTokenizer(line.substring("m=".length()), " ");
        int count = fields.countTokens() - FIELDS_BEFORE_FORMATS;
        if (count < 0 || !PlainText.isPrintableAscii(line)) {
            throw unreadable(line);
        }
        if (count > MAX_FORMATS) {
            throw new MalformedSdpException("an SDP media section has more than " + MAX_FORMATS + " formats");
        }
        String type = SharedText.of(fields.nextToken());
        int port = port(fields.nextToken()).orElseThrow(() -> unreadable(line));
        String protocol = SharedText.of(fields.nextToken());
        var formats = new ArrayList<String>(count);
        while (fields.hasMoreTokens()) {
            formats.add(SharedText.of(fields.nextToken()));
        }
        // A refused section often comes without a format, although the grammar wants one.
        return new MediaLine(type, port, protocol, formats.isEmpty() ? List.of("0") : formats);
    }

    /** The number of ports that may follow it is ignored. */
    private static Optional<Integer> port(String field) {
        int slash = field.indexOf('/');
        return Syntax.number(slash < 0 ? field : field.substring(0, slash))
                .filter(port -> port <= MAX_PORT
                        && (slash < 0
                                || Syntax.number(field.substring(slash + 1)).isPresent()))
                .map(Long::intValue);
    }

    private static MalformedSdpException unreadable(String line) {
        return new MalformedSdpException("the SDP line " + line + " cannot be read");
    }
}
