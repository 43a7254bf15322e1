package org.openmgcf.tools.demo;

import java.util.List;

/**
 * One message as the ladder shows it, or as a script expects it.
 *
 * @param name such as {@code IAM}, {@code 180 Ringing} or {@code 200 OK (BYE)}
 * @param facts its key fields, such as {@code cause 16}
 */
record Arrow(Actor from, Actor to, String name, List<String> facts) implements Ladder.Row {

    boolean hasSameEndsAs(Arrow other) {
        return from == other.from && to == other.to;
    }

    /** It may have further facts. */
    boolean satisfies(Arrow expected) {
        return hasSameEndsAs(expected) && name.equals(expected.name) && facts.containsAll(expected.facts);
    }

    @Override
    public String toString() {
        return from + " -> " + to + ": " + (name + " " + String.join(", ", facts)).strip();
    }
}
