package org.openmgcf.sip.header;

import java.util.Optional;

/** Names the dialog that a request outside it is about (RFC 4538). */
public record TargetDialog(String callId, String localTag, String remoteTag) {
    public static Optional<TargetDialog> parse(String text) {
        Parameterized target = Parameterized.parse(text);
        String localTag = target.parameters().get("local-tag").orElse("");
        String remoteTag = target.parameters().get("remote-tag").orElse("");
        return !target.value().isEmpty() && Syntax.isToken(localTag) && Syntax.isToken(remoteTag)
                ? Optional.of(new TargetDialog(target.value(), localTag, remoteTag))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return callId + ";local-tag=" + localTag + ";remote-tag=" + remoteTag;
    }
}
