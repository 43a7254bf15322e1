package org.openmgcf.sip.header;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One hop of a request's path (RFC 3261 20.42). */
public record Via(String transport, HostPort sentBy, Parameters parameters) {
    /** Starts each branch that is unique, as RFC 3261 demands and RFC 2543 did not. */
    public static final String MAGIC_COOKIE = "z9hG4bK";

    /** With the comment that RFC 2543 allowed. JAIN-SIP's parser is not used: an open comment can loop it for ever. */
    private static final Pattern HOP = Pattern.compile(
            "[^/]++/[^/]++/\\s*+(\\S++)\\s++(\\[[^\\]]*+]|[^\\s:(]++)\\s*+(?::\\s*+([0-9]{1,5})\\s*+)?(?:\\(.*+)?");

    public static Optional<Via> parse(String text) {
        Parameterized via = Parameterized.parse(text);
        Matcher hop = HOP.matcher(via.value());
        if (!hop.matches() || !Syntax.isToken(hop.group(1))) {
            return Optional.empty();
        }
        OptionalInt port = hop.group(3) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(hop.group(3)));
        try {
            return Optional.of(new Via(hop.group(1), new HostPort(hop.group(2), port), via.parameters()));
        } catch (IllegalArgumentException notAHostOrPort) {
            return Optional.empty();
        }
    }

    /** Empty if there is none. */
    public String branch() {
        return parameters.get("branch").orElse("");
    }

    public boolean hasUniqueBranch() {
        String branch = branch();
        return branch.startsWith(MAGIC_COOKIE) && branch.length() > MAGIC_COOKIE.length();
    }

    public Via withParameter(String name, String value) {
        return new Via(transport, sentBy, parameters.with(name, value));
    }

    @Override
    public String toString() {
        return "SIP/2.0/" + transport + ' ' + sentBy + parameters;
    }
}
