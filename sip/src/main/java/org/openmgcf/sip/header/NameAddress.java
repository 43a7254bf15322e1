package org.openmgcf.sip.header;

import java.util.Optional;

/**
 * A URI with a display name and header parameters: the value of From, To, Contact, Route, Refer-To and their like.
 *
 * @param displayName plain text; empty if there is none
 */
public record NameAddress(String displayName, Uri uri, Parameters parameters) {
    public static NameAddress of(Uri uri) {
        return of("", uri);
    }

    public static NameAddress of(String displayName, Uri uri) {
        return new NameAddress(displayName, uri, Parameters.NONE);
    }

    public static Optional<NameAddress> parse(String text) {
        int open = Syntax.find(text, '<', 0);
        if (open == text.length()) {
            // RFC 3261 20.10: without brackets, all parameters are the header's.
            Parameterized bare = Parameterized.parse(text);
            return Uri.parse(bare.value()).map(uri -> new NameAddress("", uri, bare.parameters()));
        }
        int close = text.indexOf('>', open);
        String tail = text.substring(close + 1).strip();
        if (close < 0 || !(tail.isEmpty() || tail.startsWith(";"))) {
            return Optional.empty();
        }
        String name = Syntax.unquote(text.substring(0, open).strip());
        return Uri.parse(repair(text.substring(open + 1, close)))
                .map(uri -> new NameAddress(name, uri, Parameters.parse(tail)));
    }

    /** Application servers leave spaces and quotes in the URIs of History-Info. */
    private static String repair(String uri) {
        return uri.replace(" ", "").replace("\t", "").replace("\"", "%22");
    }

    public Optional<String> parameter(String name) {
        return parameters.get(name);
    }

    public Optional<String> tag() {
        return parameter("tag");
    }

    public NameAddress withParameter(String name, String value) {
        return new NameAddress(displayName, uri, parameters.with(name, value));
    }

    public NameAddress withoutParameter(String name) {
        return new NameAddress(displayName, uri, parameters.without(name));
    }

    @Override
    public String toString() {
        return (displayName.isEmpty() ? "" : Syntax.quote(displayName) + ' ') + '<' + uri + '>' + parameters;
    }
}
