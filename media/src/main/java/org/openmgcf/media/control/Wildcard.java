package org.openmgcf.media.control;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A name by which a device means one or many endpoints or terminations, in any case. A term between slashes may end in
 * {@code *} or in ranges such as {@code [1,3-5]} (RFC 3435 2.1.2, E.5); a last {@code *} covers all terms below it. It
 * is read once, because it is then held against every circuit of the device.
 */
public final class Wildcard {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    public static final Wildcard ALL = new Wildcard("*");

    private final String text;

    /** What every covered name starts with, which rules out most at a glance. */
    private final String start;

    private final List<Predicate<String>> terms;
    private final boolean coversLowerTerms;
    private final Optional<String> domain;

    public Wildcard(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split("@", 2);
        this.text = text;
        this.start = parts[0].split("[*\\[]", 2)[0];
        this.terms = Stream.of(parts[0].split("/", -1)).map(Wildcard::term).toList();
        this.coversLowerTerms = parts[0].endsWith("*");
        this.domain = Stream.of(parts).skip(1).findFirst();
    }

    public String text() {
        return text;
    }

    public boolean covers(String name) {
        if (!name.regionMatches(true, 0, start, 0, start.length())) {
            return false;
        }
        String[] parts = name.toLowerCase(Locale.ROOT).split("@", 2);
        boolean sameDomain = parts.length == 1 || domain.map(parts[1]::equals).orElse(true);
        return sameDomain && coversTerms(parts[0].split("/", -1));
    }

    private boolean coversTerms(String[] theirs) {
        return (coversLowerTerms ? terms.size() <= theirs.length : terms.size() == theirs.length)
                && IntStream.range(0, terms.size()).allMatch(i -> terms.get(i).test(theirs[i]));
    }

    private static Predicate<String> term(String pattern) {
        if (pattern.endsWith("*")) {
            String prefix = pattern.substring(0, pattern.length() - 1);
            return term -> term.startsWith(prefix);
        }
        int bracket = pattern.indexOf('[');
        if (bracket < 0 || !pattern.endsWith("]")) {
            return pattern::equals;
        }
        String prefix = pattern.substring(0, bracket);
        IntPredicate listed = ranges(pattern.substring(bracket));
        return term -> term.startsWith(prefix)
                && NUMBER.matcher(term.substring(bracket)).matches()
                && listed.test(Integer.parseInt(term.substring(bracket)));
    }

    /** Sorted and merged, because a datagram can hold thousands. */
    private static IntPredicate ranges(String list) {
        var lastByFirst = new TreeMap<Integer, Integer>();
        RANGE.matcher(list)
                .results()
                .forEach(range -> lastByFirst.merge(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1))),
                        Math::max));
        int reach = -1;
        for (Map.Entry<Integer, Integer> range : lastByFirst.entrySet()) {
            reach = Math.max(reach, range.getValue());
            range.setValue(reach);
        }
        return number -> {
            Map.Entry<Integer, Integer> below = lastByFirst.floorEntry(number);
            return below != null && number <= below.getValue();
        };
    }
}
