package org.openmgcf.tools.decode;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.openmgcf.core.Octets;

/** One line of hexadecimal, as people paste it. */
final class Hex {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Cf}:,;\"'-]+");
    private static final Pattern PREFIX = Pattern.compile("0[xX]|\\\\x");
    private static final int SHORTEST_MESSAGE_DIGITS = 6;

    private Hex() {}

    /** Whether this is meant as hex, perhaps with a slip, rather than as a file's name. */
    static boolean resembles(String text) {
        String digits = String.join("", groups(text));
        long strays =
                digits.chars().filter(digit -> !HexFormat.isHexDigit(digit)).count();
        return !digits.contains(".") && !digits.contains("/") && strays * 4 <= digits.length();
    }

    static boolean isShorterThanMessage(String text) {
        return String.join("", groups(text)).length() < SHORTEST_MESSAGE_DIGITS;
    }

    /**
     * No octets for a blank line or a comment.
     *
     * @throws IllegalArgumentException if it is not hex
     */
    static Octets parse(String line) {
        List<String> groups = groups(line);
        String digits = String.join("", groups);
        digits.codePoints()
                .filter(digit -> !HexFormat.isHexDigit(digit))
                .findFirst()
                .ifPresent(stray -> {
                    throw new IllegalArgumentException("'" + Character.toString(stray) + "' is not a hex digit");
                });
        for (String group : groups) {
            if (group.length() % 2 != 0) {
                throw new IllegalArgumentException("an odd number of hex digits in " + group);
            }
        }
        return Octets.hex(digits);
    }

    private static List<String> groups(String line) {
        int comment = line.indexOf('#');
        String content = comment < 0 ? line : line.substring(0, comment);
        return List.of(SEPARATORS.split(PREFIX.matcher(content).replaceAll(" ")));
    }
}
