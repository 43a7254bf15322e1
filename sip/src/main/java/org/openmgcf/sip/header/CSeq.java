package org.openmgcf.sip.header;

import java.util.List;
import java.util.Optional;

/** A request's place in its dialog, and the name of its method (RFC 3261 20.16). */
public record CSeq(long number, String method) {
    private static final long MAX_NUMBER = 0xFFFF_FFFFL;

    public static Optional<CSeq> parse(String text) {
        List<String> words = Syntax.split(text.replace('\t', ' '), ' ');
        if (words.size() != 2 || !Syntax.isToken(words.get(1))) {
            return Optional.empty();
        }
        return Syntax.number(words.get(0))
                .filter(number -> number <= MAX_NUMBER)
                .map(number -> new CSeq(number, words.get(1)));
    }

    @Override
    public String toString() {
        return number + " " + method;
    }
}
