package org.openmgcf.sip.header;

import gov.nist.javax.sip.header.ViaList;
import gov.nist.javax.sip.parser.ViaParser;
import java.text.ParseException;
import java.util.Optional;

/** One hop of a request's path (RFC 3261 20.42). */
public record Via(String transport, HostPort sentBy, Parameters parameters) {
    /** Starts each branch that is unique, as RFC 3261 demands and RFC 2543 did not. */
    public static final String MAGIC_COOKIE = "z9hG4bK";

    public static Optional<Via> parse(String text) {
        Parameterized via = Parameterized.parse(text);
        try {
            var hops = (ViaList) new ViaParser("Via: " + via.value() + '\n').parse();
            var hop = (gov.nist.javax.sip.header.Via) hops.getFirst();
            return Optional.of(new Via(hop.getTransport(), HostPort.from(hop.getSentBy()), via.parameters()));
        } catch (ParseException | RuntimeException e) {
            // JAIN-SIP reports some bad text with unchecked exceptions.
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
