package org.openmgcf.sip.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Parameterized;
import org.openmgcf.sip.header.Privacy;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.header.Syntax;
import org.openmgcf.sip.header.Via;

/**
 * Header lines in order. Names match in any case and in compact form. The typed readers skip what they cannot read,
 * so a broken header is an absent one.
 */
public record Headers(List<Header> lines) {
    public static final Headers NONE = new Headers(List.of());

    public Headers {
        lines = List.copyOf(lines);
    }

    /** @param value text, a number, or one of the typed values, whose {@code toString} is its form on the wire */
    public static Headers of(String name, Object value) {
        return new Headers(List.of(new Header(name, value.toString())));
    }

    /** Adds a line at the end. */
    public Headers with(String name, Object value) {
        return with(of(name, value));
    }

    public Headers with(Headers more) {
        if (lines.isEmpty() || more.lines.isEmpty()) {
            return lines.isEmpty() ? more : this;
        }
        var joined = new ArrayList<>(lines);
        joined.addAll(more.lines);
        return new Headers(joined);
    }

    /** Adds a line for each value. */
    public Headers withEach(String name, List<?> values) {
        return with(new Headers(
                values.stream().map(value -> new Header(name, value.toString())).toList()));
    }

    /** Adds those of the given lines whose name is not here yet. */
    public Headers withDefaults(Headers defaults) {
        return with(defaults.filter(line -> !has(line.name())));
    }

    public Headers without(String name) {
        String longName = HeaderNames.expand(name);
        return filter(line -> !line.isNamed(longName));
    }

    /** The lines of one name. */
    public Headers only(String name) {
        String longName = HeaderNames.expand(name);
        return filter(line -> line.isNamed(longName));
    }

    public boolean has(String name) {
        return first(name).isPresent();
    }

    /** The whole value of the first line of this name. */
    public Optional<String> first(String name) {
        String longName = HeaderNames.expand(name);
        for (Header line : lines) {
            if (line.isNamed(longName)) {
                return Optional.of(line.value());
            }
        }
        return Optional.empty();
    }

    /** The whole value of each line of this name. */
    public List<String> all(String name) {
        String longName = HeaderNames.expand(name);
        var values = new ArrayList<String>(0);
        for (Header line : lines) {
            if (line.isNamed(longName)) {
                values.add(line.value());
            }
        }
        return values.isEmpty() ? List.of() : Collections.unmodifiableList(values);
    }

    /** The comma-separated elements of all lines of this name, such as the tokens of Allow or Require. */
    public List<String> elements(String name) {
        List<String> values = all(name);
        if (values.isEmpty()) {
            return values;
        }
        var elements = new ArrayList<String>(values.size());
        for (String value : values) {
            elements.addAll(Syntax.split(value, ','));
        }
        return Collections.unmodifiableList(elements);
    }

    /** Whether a list of tokens has this one, in any case. */
    public boolean lists(String name, String token) {
        return has(name) && elements(name).stream().anyMatch(token::equalsIgnoreCase);
    }

    /** The number in a header such as Max-Forwards or Expires. */
    public Optional<Long> number(String name) {
        return first(name).flatMap(Syntax::number);
    }

    public Optional<Parameterized> parameterized(String name) {
        return first(name).map(Parameterized::parse);
    }

    /** The first readable address of a header such as Contact or Referred-By. */
    public Optional<NameAddress> address(String name) {
        return firstOf(addresses(name));
    }

    /** The readable addresses of a header such as P-Asserted-Identity, History-Info or Diversion. */
    public List<NameAddress> addresses(String name) {
        String longName = HeaderNames.expand(name);
        var addresses = new ArrayList<NameAddress>(0);
        for (Header line : lines) {
            if (line.isNamed(longName)) {
                addresses.addAll(line.addresses());
            }
        }
        return List.copyOf(addresses);
    }

    public Set<Privacy> privacy() {
        return !has(HeaderNames.PRIVACY) ? Set.of() : Privacy.parse(String.join(";", all(HeaderNames.PRIVACY)));
    }

    /** The Reason for one protocol: {@link Reason#Q850} or {@link Reason#SIP}. */
    public Optional<Reason> reason(String protocol) {
        return !has(HeaderNames.REASON)
                ? Optional.empty()
                : elements(HeaderNames.REASON).stream()
                        .flatMap(element -> Reason.parse(element).stream())
                        .filter(reason -> reason.protocol().equalsIgnoreCase(protocol))
                        .findFirst();
    }

    public Optional<Via> topVia() {
        return firstOf(elements(HeaderNames.VIA)).flatMap(Via::parse);
    }

    private static <T> Optional<T> firstOf(List<T> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    private Headers filter(Predicate<Header> wanted) {
        var kept = new ArrayList<>(lines);
        return kept.removeIf(wanted.negate()) ? new Headers(kept) : this;
    }
}
