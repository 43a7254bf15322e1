package org.openmgcf.sip.transport;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The transport protocols that SIP runs on here. */
public enum Protocol {
    UDP,
    TCP,
    TLS;

    /** Reads a URI's scheme or {@code transport} parameter. */
    public static Optional<Protocol> named(String name) {
        return Arrays.stream(values())
                .filter(protocol -> protocol.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Whether a message that was sent needs no retransmission. */
    public boolean isReliable() {
        return this != UDP;
    }

    public int defaultPort() {
        return this == TLS ? 5061 : 5060;
    }

    public String lowerCaseName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
