package org.openmgcf.sip.header;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A URI with its parameters and its escaped headers. Methods take and give plain text; the escaping is done here, and
 * what a peer wrote goes out again as it came. Two URIs are equal if they are written alike.
 */
public abstract sealed class Uri permits SipUri, TelUri, OtherUri {
    private static final String VISIBLE_MARKS = "!#$%&'()*+,-./:;=?@[\\]^_`{|}~";

    private final String scheme;
    private final String address;
    private final UriSuffix suffix;

    Uri(String scheme, String address, UriSuffix suffix) {
        this.scheme = scheme;
        this.address = address;
        this.suffix = suffix;
    }

    public static Optional<Uri> parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 1 || colon == text.length() - 1 || !Syntax.consistsOf(text, VISIBLE_MARKS)) {
            return Optional.empty();
        }
        String scheme = text.substring(0, colon).toLowerCase(Locale.ROOT);
        String rest = text.substring(colon + 1);
        return switch (scheme) {
            case "sip" -> SipUri.read("sip", rest).map(Uri.class::cast);
            case "sips" -> SipUri.read("sips", rest).map(Uri.class::cast);
            case "tel" -> TelUri.read(rest).map(Uri.class::cast);
            default -> OtherUri.read(scheme, rest).map(Uri.class::cast);
        };
    }

    /** In lower case. */
    public final String scheme() {
        return scheme;
    }

    /** Whether it may be reached only over TLS. */
    public boolean isSecure() {
        return scheme().equals("sips");
    }

    /** A tel URI itself, or the user part of a SIP URI read as one. Whether it holds digits is not checked. */
    public abstract Optional<TelUri> telephoneSubscriber();

    /** The empty string for a flag. */
    public Optional<String> parameter(String name) {
        return suffix.parameter(name);
    }

    /** Sets a parameter. An empty value makes a flag. */
    public Uri withParameter(String name, String value) {
        return with(suffix.withParameter(name, value));
    }

    public Uri withoutParameter(String name) {
        return with(suffix.withoutParameter(name));
    }

    /** The first escaped header of this name. Its text is the peer's, and may hold any character. */
    public Optional<String> header(String name) {
        return headers(name).stream().findFirst();
    }

    public List<String> headers(String name) {
        return suffix.headers(name);
    }

    /** Adds an escaped header after those that are there. */
    public Uri withHeader(String name, String value) {
        return with(suffix.withHeader(name, value));
    }

    public Uri withoutHeaders() {
        return with(suffix.withoutHeaders());
    }

    final UriSuffix suffix() {
        return suffix;
    }

    abstract Uri with(UriSuffix changed);

    /** What stands between the scheme's colon and the suffix. */
    final String address() {
        return address;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Uri uri && toString().equals(uri.toString());
    }

    @Override
    public final int hashCode() {
        return toString().hashCode();
    }

    @Override
    public final String toString() {
        return scheme() + ':' + address() + suffix;
    }
}
