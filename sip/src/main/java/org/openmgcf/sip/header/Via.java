package org.openmgcf.sip.header;

import java.util.Optional;

/** One hop of a request's path (RFC 3261 20.42). */
public record Via(String transport, HostPort sentBy, Parameters parameters) {
    /** Starts each branch that is unique, as RFC 3261 demands and RFC 2543 did not. */
    public static final String MAGIC_COOKIE = "z9hG4bK";

    /** It takes the comment that RFC 2543 allowed, even one that is not closed. */
    public static Optional<Via> parse(String text) {
        Parameterized via = Parameterized.parse(text);
        String hop = via.value();
        int version = hop.indexOf('/') + 1;
        int transport = hop.indexOf('/', version) + 1;
        if (version < 2 || transport < version + 2) {
            return Optional.empty();
        }
        int comment = hop.indexOf('(', transport);
        String words = hop.substring(transport, comment < 0 ? hop.length() : comment)
                .replace('\t', ' ')
                .strip();
        String name = words.substring(0, Math.max(0, words.indexOf(' ')));
        return HostPort.parse(words.substring(name.length()))
                .filter(sentBy -> Syntax.isToken(name))
                .map(sentBy -> new Via(name, sentBy, via.parameters()));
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
