package org.openmgcf.sip.transaction;

import java.util.HexFormat;
import org.openmgcf.core.Environment;
import org.openmgcf.sip.header.Via;

/** Makes the random names of calls, dialogs and transactions (RFC 3261 19.3). */
public final class Identifiers {
    private final Environment environment;

    public Identifiers(Environment environment) {
        this.environment = environment;
    }

    public String callId() {
        return tag() + tag();
    }

    public String tag() {
        return HexFormat.of().toHexDigits(environment.random().nextLong());
    }

    String branch() {
        return Via.MAGIC_COOKIE + tag();
    }
}
