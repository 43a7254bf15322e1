package org.openmgcf.mgcf.numbering;

import java.util.Optional;
import java.util.regex.Pattern;

/** Either an E.164 number, written with {@code +}, or a local one such as {@code 112} or {@code *21#}. */
public record PhoneNumber(String text) {
    // E.164 stops at 15 digits, but extensions dialled through (DDI) go beyond it.
    private static final Pattern FORM = Pattern.compile("\\+[1-9][0-9]{0,23}|[0-9*#]{1,24}");

    public PhoneNumber {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException("Not a telephone number: " + text);
        }
    }

    public static Optional<PhoneNumber> parse(String text) {
        return FORM.matcher(text).matches() ? Optional.of(new PhoneNumber(text)) : Optional.empty();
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

    @Override
    public String toString() {
        return text;
    }
}
