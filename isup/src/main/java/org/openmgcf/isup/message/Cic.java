package org.openmgcf.isup.message;

import java.util.List;
import java.util.stream.IntStream;

/** A circuit identification code, from 0 to 4095. */
public record Cic(int value) implements Comparable<Cic> {
    public static final int MAX_VALUE = 4095;

    public Cic {
        if (value < 0 || value > MAX_VALUE) {
            throw new IllegalArgumentException("A CIC is from 0 to " + MAX_VALUE + ", not " + value);
        }
    }

    /** From the first to the last, both included. */
    public static List<Cic> range(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(Cic::new).toList();
    }

    public boolean isEven() {
        return value % 2 == 0;
    }

    @Override
    public int compareTo(Cic other) {
        return Integer.compare(value, other.value);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
