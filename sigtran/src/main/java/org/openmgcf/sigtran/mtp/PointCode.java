package org.openmgcf.sigtran.mtp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The 14-bit address of an ITU signalling point (Q.704 2.2). */
public record PointCode(int value) implements Comparable<PointCode> {
    public static final int MAX = 0x3FFF;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,5}");
    private static final Pattern ZONE_AREA_POINT = Pattern.compile("([0-7])-([0-9]{1,3})-([0-7])");

    public PointCode {
        if (value < 0 || value > MAX) {
            throw invalid(Integer.toString(value));
        }
    }

    /** Reads a number, or the 3-8-3 form of Q.708: {@code 2067} and {@code 1-2-3} are the same point code. */
    public static PointCode parse(String text) {
        if (NUMBER.matcher(text).matches()) {
            return new PointCode(Integer.parseInt(text));
        }
        Matcher parts = ZONE_AREA_POINT.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFF) {
            throw invalid(text);
        }
        int zone = Integer.parseInt(parts.group(1));
        int area = Integer.parseInt(parts.group(2));
        return new PointCode(zone << 11 | area << 3 | Integer.parseInt(parts.group(3)));
    }

    /** The 3-8-3 form. */
    public String zoneAreaPoint() {
        return (value >> 11) + "-" + (value >> 3 & 0xFF) + "-" + (value & 7);
    }

    @Override
    public int compareTo(PointCode other) {
        return Integer.compare(value, other.value);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }

    private static IllegalArgumentException invalid(String text) {
        return new IllegalArgumentException("\"" + text + "\" is not a 14-bit ITU point code;"
                + " write a number from 0 to 16383, or zone-area-point from 0-0-0 to 7-255-7");
    }
}
