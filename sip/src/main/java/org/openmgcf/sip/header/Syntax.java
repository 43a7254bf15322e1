package org.openmgcf.sip.header;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The lexical rules that all header values share (RFC 3261 25.1). */
public final class Syntax {
    private static final String TOKEN_MARKS = "-.!%*_+`'~";
    private static final String UNRESERVED_MARKS = "-_.!~*'()";
    private static final int MAX_DIGITS = 18;

    private Syntax() {}

    public static boolean isToken(String text) {
        return consistsOf(text, TOKEN_MARKS);
    }

    /** A decimal number without a sign. */
    public static Optional<Long> number(String text) {
        if (text.isEmpty() || text.length() > MAX_DIGITS) {
            return Optional.empty();
        }
        for (int at = 0; at < text.length(); at++) {
            if (!isDigit(text.charAt(at))) {
                return Optional.empty();
            }
        }
        return Optional.of(Long.parseLong(text));
    }

    /** Splits at each separator outside quotes and angle brackets. Pieces are stripped, and empty ones dropped. */
    public static List<String> split(String text, char separator) {
        var pieces = new ArrayList<String>(2);
        int start = 0;
        while (start < text.length()) {
            int end = find(text, separator, start);
            String piece = text.substring(start, end).strip();
            if (!piece.isEmpty()) {
                pieces.add(piece);
            }
            start = end + 1;
        }
        return pieces;
    }

    /** The index of a character outside quotes and angle brackets, or else the length of the text. */
    static int find(String text, char wanted, int from) {
        char closer = 0;
        int at = from;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (closer == 0 && c == wanted) {
                return at;
            }
            if (closer == 0 && (c == '"' || c == '<')) {
                closer = c == '<' ? '>' : '"';
            } else if (c == closer) {
                closer = 0;
            } else if (closer == '"' && c == '\\') {
                at++;
            }
            at++;
        }
        return text.length();
    }

    public static String quote(String text) {
        var quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\');
            }
            quoted.append(Character.isISOControl(c) ? ' ' : (char) c);
        });
        return quoted.append('"').toString();
    }

    public static String unquote(String text) {
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            return text;
        }
        var plain = new StringBuilder();
        int at = 1;
        while (at < text.length() - 1) {
            if (text.charAt(at) == '\\') {
                at++;
            }
            plain.append(text.charAt(at++));
        }
        return plain.toString();
    }

    /** Percent-encodes everything but the unreserved characters and the given marks. */
    static String escape(String text, String allowedMarks) {
        var escaped = new StringBuilder();
        for (byte octet : text.getBytes(StandardCharsets.UTF_8)) {
            char c = (char) (octet & 0xFF);
            if (isAlphanumeric(c) || UNRESERVED_MARKS.indexOf(c) >= 0 || allowedMarks.indexOf(c) >= 0) {
                escaped.append(c);
            } else {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(octet));
            }
        }
        return escaped.toString();
    }

    /** A percent sign without two hexadecimal digits stands for itself. */
    static String unescape(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] octets = text.getBytes(StandardCharsets.UTF_8);
        var plain = new ByteArrayOutputStream();
        int at = 0;
        while (at < octets.length) {
            if (octets[at] == '%'
                    && at + 2 < octets.length
                    && HexFormat.isHexDigit(octets[at + 1])
                    && HexFormat.isHexDigit(octets[at + 2])) {
                plain.write(HexFormat.fromHexDigit(octets[at + 1]) << 4 | HexFormat.fromHexDigit(octets[at + 2]));
                at += 3;
            } else {
                plain.write(octets[at++]);
            }
        }
        return plain.toString(StandardCharsets.UTF_8);
    }

    /** Whether two hexadecimal digits follow each percent sign. */
    static boolean escapesAreWhole(String text) {
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
            if (at + 2 >= text.length()
                    || !HexFormat.isHexDigit(text.charAt(at + 1))
                    || !HexFormat.isHexDigit(text.charAt(at + 2))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the text is not empty, and has only ASCII letters, digits and the given marks. */
    static boolean consistsOf(String text, String marks) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!isAlphanumeric(c) && marks.indexOf(c) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isAlphanumeric(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
