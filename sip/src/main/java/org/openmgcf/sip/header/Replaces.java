package org.openmgcf.sip.header;

import java.util.Optional;

/** Names the dialog that an INVITE takes over (RFC 3891). The to-tag is that of the INVITE's recipient. */
public record Replaces(String callId, String toTag, String fromTag, boolean earlyOnly) {
    private static final String CALL_ID_MARKS = "-.!%*_+`'~()<>:\\\"/[]?{}@=";

    public static Optional<Replaces> parse(String text) {
        Parameterized replaces = Parameterized.parse(text);
        Parameters parameters = replaces.parameters();
        String toTag = parameters.get("to-tag").orElse("");
        String fromTag = parameters.get("from-tag").orElse("");
        return Syntax.consistsOf(replaces.value(), CALL_ID_MARKS) && Syntax.isToken(toTag) && Syntax.isToken(fromTag)
                ? Optional.of(new Replaces(replaces.value(), toTag, fromTag, parameters.has("early-only")))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return callId + ";to-tag=" + toTag + ";from-tag=" + fromTag + (earlyOnly ? ";early-only" : "");
    }
}
