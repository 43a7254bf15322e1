package org.openmgcf.mgcf.numbering;

import java.util.Optional;

/** Either an E.164 number, written with {@code +}, or a local one such as {@code 112} or {@code *21#}. */
public record PhoneNumber(String text) {
    // E.164 stops at 15 digits, but extensions dialled through (DDI) go beyond it.
    private static final int MAX_DIGITS = 24;

    public PhoneNumber {
        if (!isWellFormed(text)) {
            throw new IllegalArgumentException("Not a telephone number: " + text);
        }
    }

    public static Optional<PhoneNumber> parse(String text) {
        return isWellFormed(text) ? Optional.of(new PhoneNumber(text)) : Optional.empty();
    }

    public boolean isGlobal() {
        return text.startsWith("+");
    }

    /** Without the {@code +}. */
    public String digits() {
        return isGlobal() ? text.substring(1) : text;
    }

    public boolean startsWith(String prefix) {
        return text.startsWith(prefix);
    }

    private static boolean isWellFormed(String text) {
        boolean global = text.startsWith("+");
        int first = global ? 1 : 0;
        for (int at = first; at < text.length(); at++) {
            char key = text.charAt(at);
            if ((key < '0' || key > '9') && (global || (key != '*' && key != '#'))) {
                return false;
            }
        }
        return text.length() > first && text.length() - first <= MAX_DIGITS && !text.startsWith("+0");
    }

    @Override
    public String toString() {
        return text;
    }
}
