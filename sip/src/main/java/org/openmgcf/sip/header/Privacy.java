package org.openmgcf.sip.header;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The values of the Privacy header (RFC 3323, RFC 3325, RFC 7044). */
public enum Privacy {
    HEADER,
    SESSION,
    USER,
    NONE,
    CRITICAL,
    ID,
    HISTORY;

    /** Takes commas as well as the standard's semicolons, and skips values that it does not know. */
    public static Set<Privacy> parse(String text) {
        List<String> words = Syntax.split(text.replace(',', ';').toLowerCase(Locale.ROOT), ';');
        Set<Privacy> found = EnumSet.allOf(Privacy.class);
        found.removeIf(value -> !words.contains(value.toString()));
        return Collections.unmodifiableSet(found);
    }

    /** The value of a header that asks for all of these. */
    public static String format(Set<Privacy> values) {
        return values.stream().sorted().map(Privacy::toString).collect(Collectors.joining(";"));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
