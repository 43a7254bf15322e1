package org.openmgcf.media.control;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A name by which a device means one or many endpoints or terminations, in any case. A term between slashes may end in
 * {@code *} or in ranges such as {@code [1,3-5]} (RFC 3435 2.1.2, E.5); a last {@code *} covers all terms below it.
 */
public record Wildcard(String text) {
    public static final Wildcard ALL = new Wildcard("*");

    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    public boolean covers(String name) {
        String[] ours = text.toLowerCase(Locale.ROOT).split("@", 2);
        String[] theirs = name.toLowerCase(Locale.ROOT).split("@", 2);
        boolean sameDomain = ours.length == 1 || theirs.length == 1 || ours[1].equals(theirs[1]);
        return sameDomain && coversTerms(ours[0].split("/", -1), theirs[0].split("/", -1));
    }

    private static boolean coversTerms(String[] pattern, String[] terms) {
        boolean open = pattern[pattern.length - 1].endsWith("*");
        return (open ? pattern.length <= terms.length : pattern.length == terms.length)
                && IntStream.range(0, pattern.length).allMatch(i -> coversTerm(pattern[i], terms[i]));
    }

    private static boolean coversTerm(String pattern, String term) {
        if (pattern.endsWith("*")) {
            return term.startsWith(pattern.substring(0, pattern.length() - 1));
        }
        int bracket = pattern.indexOf('[');
        if (bracket < 0 || !pattern.endsWith("]") || !term.startsWith(pattern.substring(0, bracket))) {
            return pattern.equals(term);
        }
        String number = term.substring(bracket);
        return number.matches("\\d{1,9}")
                && RANGE.matcher(pattern.substring(bracket)).results().anyMatch(range -> {
                    String last = Objects.requireNonNullElse(range.group(2), range.group(1));
                    return Integer.parseInt(range.group(1)) <= Integer.parseInt(number)
                            && Integer.parseInt(number) <= Integer.parseInt(last);
                });
    }
}
