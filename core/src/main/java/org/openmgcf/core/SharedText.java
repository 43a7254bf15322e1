package org.openmgcf.core;

import org.jspecify.annotations.Nullable;

/**
 * One copy of a word that peers keep sending, such as {@code RTP/AVP}, for all the calls that hold it. Unlike {@link
 * String#intern}, it has a fixed size. Threads may race for a slot, because either string will do.
 */
public final class SharedText {
    private static final int SLOTS = 1024;
    private static final int MAX_LENGTH = 64;
    private static final @Nullable String[] LATEST = new String[SLOTS];

    private SharedText() {}

    public static String of(String text) {
        if (text.length() > MAX_LENGTH) {
            return text;
        }
        int slot = text.hashCode() & (SLOTS - 1);
        String known = LATEST[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        LATEST[slot] = text;
        return text;
    }
}
