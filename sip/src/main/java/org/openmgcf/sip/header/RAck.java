package org.openmgcf.sip.header;

import java.util.Optional;

/** Names the reliable provisional response that a PRACK acknowledges (RFC 3262 7.2). */
public record RAck(long responseNumber, CSeq request) {
    public static Optional<RAck> parse(String text) {
        String[] parts = text.strip().split("[ \t]", 2);
        return parts.length < 2
                ? Optional.empty()
                : Syntax.number(parts[0]).flatMap(number -> CSeq.parse(parts[1]).map(cseq -> new RAck(number, cseq)));
    }

    @Override
    public String toString() {
        return responseNumber + " " + request;
    }
}
