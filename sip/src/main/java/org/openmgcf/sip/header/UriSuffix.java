package org.openmgcf.sip.header;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parameters and escaped headers that end a URI. Two headers may have one name, and a value may hold an
 * unescaped {@code @}, which is common in Replaces.
 */
record UriSuffix(List<Parameter> parameters, List<Parameter> headers) {
    static final UriSuffix NONE = new UriSuffix(List.of(), List.of());

    /** Most calls keep an address that ends so. */
    static final UriSuffix USER_PHONE = new UriSuffix(List.of(new Parameter("user", "phone")), List.of());

    private static final String PARAMETER_MARKS = "[]/:&+$";
    private static final String HEADER_MARKS = "[]/?:+$";

    /** Where the suffix starts, at or after the given index. */
    static int start(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != ';' && text.charAt(at) != '?') {
            at++;
        }
        return at;
    }

    static UriSuffix parse(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        if (text.equals(";user=phone")) {
            return USER_PHONE;
        }
        int question = text.indexOf('?');
        return question < 0
                ? new UriSuffix(pairs(text, ';'), List.of())
                : new UriSuffix(pairs(text.substring(0, question), ';'), pairs(text.substring(question + 1), '&'));
    }

    Optional<String> parameter(String name) {
        return parameters.isEmpty()
                ? Optional.empty()
                : values(parameters, name).findFirst();
    }

    List<String> headers(String name) {
        return values(headers, name).toList();
    }

    UriSuffix withParameter(String name, String value) {
        return new UriSuffix(plus(withoutParameter(name).parameters, name, value, PARAMETER_MARKS), headers);
    }

    UriSuffix withoutParameter(String name) {
        return new UriSuffix(
                parameters.stream().filter(pair -> !isNamed(pair, name)).toList(), headers);
    }

    UriSuffix withHeader(String name, String value) {
        return new UriSuffix(parameters, plus(headers, name, value, HEADER_MARKS));
    }

    UriSuffix withoutHeaders() {
        return headers.isEmpty() ? this : new UriSuffix(parameters, List.of());
    }

    private static List<Parameter> pairs(String text, char separator) {
        return Syntax.split(text, separator).stream().map(Parameter::parse).toList();
    }

    private static Stream<String> values(List<Parameter> pairs, String name) {
        return pairs.stream().filter(pair -> isNamed(pair, name)).map(pair -> Syntax.unescape(pair.value()));
    }

    private static boolean isNamed(Parameter pair, String name) {
        return Syntax.unescape(pair.name()).equalsIgnoreCase(name);
    }

    private static List<Parameter> plus(List<Parameter> pairs, String name, String value, String marks) {
        var added = new Parameter(Syntax.escape(name, marks), Syntax.escape(value, marks));
        return Stream.concat(pairs.stream(), Stream.of(added)).toList();
    }

    @Override
    public String toString() {
        var text = new StringBuilder();
        parameters.forEach(parameter -> text.append(';').append(parameter));
        char separator = '?';
        for (Parameter header : headers) {
            text.append(separator).append(header.name()).append('=').append(header.value());
            separator = '&';
        }
        return text.toString();
    }
}
