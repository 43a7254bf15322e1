package org.openmgcf.media.h248;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A descriptor, or any part of one. All have the shape {@code name = value { children }}.
 *
 * @param name a keyword in its long form, a package's item such as {@code cg/rt}, or a quoted string
 * @param value as written, with any quotes; for Local and Remote their SDP; or empty
 */
public record Descriptor(String name, String value, List<Descriptor> children) {
    public Descriptor {
        name = Token.respell(name, TextForm.LONG);
        value = Token.find(name).filter(Token::takesToken).isPresent() ? Token.respell(value, TextForm.LONG) : value;
        children = List.copyOf(children);
    }

    public static Descriptor of(Token token, Descriptor... children) {
        return of(token, "", children);
    }

    public static Descriptor of(Token token, String value, Descriptor... children) {
        return new Descriptor(token.toString(), value, List.of(children));
    }

    public static Descriptor of(Token token, Token value) {
        return of(token, value.toString());
    }

    public static Descriptor named(String name) {
        return new Descriptor(name, "", List.of());
    }

    /** Makes any text a quoted string, by replacing what one cannot hold. */
    public static String quote(String text) {
        return '"' + text.replaceAll("[^ -~]|\"", "'") + '"';
    }

    static String unquote(String text) {
        return text.replace("\"", "");
    }

    public boolean is(Token token) {
        return name.equals(token.toString());
    }

    public Optional<Token> token() {
        return Token.find(name);
    }

    /** The first with this keyword among the descriptors, at any depth. */
    static Optional<Descriptor> find(List<Descriptor> descriptors, Token token) {
        return descriptors.stream()
                .flatMap(descriptor ->
                        descriptor.is(token) ? Stream.of(descriptor) : find(descriptor.children, token).stream())
                .findFirst();
    }
}
