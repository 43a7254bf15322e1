package org.openmgcf.sip.header;

import java.util.Locale;
import java.util.Optional;

/**
 * Why a request or response was sent (RFC 3326).
 *
 * @param location where a Q.850 cause arose, as a token of RFC 8606 such as {@code LN} or {@code BI}
 */
public record Reason(String protocol, int cause, Optional<String> text, Optional<String> location) {
    public static final String Q850 = "Q.850";
    public static final String SIP = "SIP";

    private static final int MAX_Q850_CAUSE = 127;
    private static final int MAX_CAUSE = 999;

    public static Reason q850(int cause) {
        return new Reason(Q850, cause, Optional.empty(), Optional.empty());
    }

    /** A value without a cause, or with a Q.850 cause that does not fit seven bits, is not read. */
    public static Optional<Reason> parse(String value) {
        Parameterized reason = Parameterized.parse(value);
        Parameters parameters = reason.parameters();
        int maxCause = reason.is(Q850) ? MAX_Q850_CAUSE : MAX_CAUSE;
        return parameters
                .get("cause")
                .flatMap(Syntax::number)
                .filter(cause -> cause <= maxCause && Syntax.isToken(reason.value()))
                .map(cause -> new Reason(
                        reason.value().toUpperCase(Locale.ROOT),
                        cause.intValue(),
                        parameters.get("text"),
                        parameters.get("location")));
    }

    @Override
    public String toString() {
        Parameters parameters = Parameters.NONE.with("cause", Integer.toString(cause));
        if (text.isPresent()) {
            parameters = parameters.withQuoted("text", text.get());
        }
        if (location.isPresent()) {
            parameters = parameters.with("location", location.get());
        }
        return protocol + parameters;
    }
}
