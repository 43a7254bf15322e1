package org.openmgcf.sip.header;

import java.util.Optional;

/** A {@code tel:} URI (RFC 3966). It may have escaped headers, because History-Info entries are seen with them. */
public final class TelUri extends Uri {

    private TelUri(String escapedNumber, UriSuffix suffix) {
        super("tel", escapedNumber, suffix);
    }

    public static TelUri of(String number) {
        if (number.isEmpty()) {
            throw new IllegalArgumentException("A tel URI needs a number");
        }
        return new TelUri(Syntax.escape(number, "+"), UriSuffix.NONE);
    }

    static Optional<TelUri> read(String rest) {
        int end = UriSuffix.start(rest, 0);
        return end == 0
                ? Optional.empty()
                : Optional.of(new TelUri(rest.substring(0, end), UriSuffix.parse(rest.substring(end))));
    }

    /** Unescaped, and otherwise as written: with its {@code +} and visual separators, and not checked. */
    public String number() {
        return Syntax.unescape(address());
    }

    @Override
    public Optional<TelUri> telephoneSubscriber() {
        return Optional.of(this);
    }

    @Override
    public TelUri withParameter(String name, String value) {
        return with(suffix().withParameter(name, value));
    }

    @Override
    TelUri with(UriSuffix changed) {
        return new TelUri(address(), changed);
    }
}
