package org.openmgcf.sip.header;

import java.util.Optional;

/** A URI of any other scheme, such as {@code urn:service:sos}. */
public final class OtherUri extends Uri {

    private OtherUri(String scheme, String address, UriSuffix suffix) {
        super(scheme, address, suffix);
    }

    static Optional<OtherUri> read(String scheme, String rest) {
        int end = UriSuffix.start(rest, 0);
        return end > 0 && Syntax.consistsOf(scheme, "+-.")
                ? Optional.of(new OtherUri(scheme, rest.substring(0, end), UriSuffix.parse(rest.substring(end))))
                : Optional.empty();
    }

    @Override
    public Optional<TelUri> telephoneSubscriber() {
        return Optional.empty();
    }

    @Override
    Uri with(UriSuffix changed) {
        return new OtherUri(scheme(), address(), changed);
    }
}
