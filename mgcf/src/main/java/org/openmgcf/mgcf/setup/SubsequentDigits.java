package org.openmgcf.mgcf.setup;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.sip.message.Body;

/** The body of an INFO in overlap dialling within a dialog (TS 29.163 annex G). */
final class SubsequentDigits {
    private static final String TYPE = "application/x-session-info";
    private static final Pattern LINE = Pattern.compile("(?im)^SubsequentDigit *: *([0-9*#]{1,24}) *$");

    private SubsequentDigits() {}

    static Body body(String digits) {
        return Body.of(TYPE, "SubsequentDigit: " + digits + "\r\n");
    }

    static Optional<String> in(Body body) {
        return body.part(TYPE)
                .map(part -> LINE.matcher(new String(part.octets().toArray(), StandardCharsets.US_ASCII)))
                .filter(Matcher::find)
                .map(line -> line.group(1));
    }
}
