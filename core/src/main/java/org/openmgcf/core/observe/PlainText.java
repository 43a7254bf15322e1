package org.openmgcf.core.observe;

/** Makes a peer's or a user's text safe to show: one line, of bounded length, with no control characters. */
public final class PlainText {
    private static final int MAX_LENGTH = 400;

    private PlainText() {}

    public static String of(String text) {
        return text.codePointCount(0, text.length()) > MAX_LENGTH
                ? whole(text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH))) + "..."
                : whole(text);
    }

    /** For text that is kept to be shown later: as much as {@link #of} needs to give the same result. */
    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) > MAX_LENGTH
                ? text.substring(0, text.offsetByCodePoints(0, MAX_LENGTH + 1))
                : text;
    }

    /** For text whose length is bounded already. */
    public static String whole(String text) {
        if (isPrintableAscii(text)) {
            return text;
        }
        var plain = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (isInvisible(character)) {
                plain.append(String.format("\\u%04x", character));
            } else {
                plain.appendCodePoint(character);
            }
        });
        return plain.toString();
    }

    public static boolean isPrintableAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean isInvisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
