package org.openmgcf.mgcf.record;

import java.util.Optional;
import org.openmgcf.core.observe.PlainText;

/**
 * What only a call through the transfer server has. An address is a number, or else a SIP URI.
 *
 * @param servedUser whom P-Served-User named
 * @param charged who pays for the call (TS 24.629 annex C)
 * @param initialCalling who made the call that this one continues, and goes on paying for that
 */
public record ServerFacts(
        String calling,
        String called,
        Optional<String> servedUser,
        Optional<String> charged,
        Optional<String> initialCalling,
        Optional<String> initialCalled) {
    public ServerFacts {
        calling = PlainText.shortened(calling);
        called = PlainText.shortened(called);
        servedUser = servedUser.map(PlainText::shortened);
        charged = charged.map(PlainText::shortened);
        initialCalling = initialCalling.map(PlainText::shortened);
        initialCalled = initialCalled.map(PlainText::shortened);
    }

    /** The word for who had a call, in records and in the API. */
    public static String roleOf(Optional<ServerFacts> facts) {
        return facts.isPresent() ? "transfer-server" : "gateway";
    }
}
