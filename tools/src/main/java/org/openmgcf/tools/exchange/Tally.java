package org.openmgcf.tools.exchange;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.openmgcf.isup.parameter.Cause;

/** Counts the calls of one direction. A call fails if it ends unanswered, or by anything but a REL. */
final class Tally {
    private final String verb;
    private final Map<Integer, Long> failuresByCause = new TreeMap<>();
    private long calls;
    private long answered;

    Tally(String verb) {
        this.verb = verb;
    }

    void countCall() {
        calls++;
    }

    void countAnswer() {
        answered++;
    }

    void countFailure(Cause cause) {
        failuresByCause.merge(cause.value(), 1L, Long::sum);
    }

    boolean allSucceeded() {
        return answered == calls && failuresByCause.isEmpty();
    }

    @Override
    public String toString() {
        var causes = new StringJoiner(", ", " (", ")").setEmptyValue("");
        failuresByCause.forEach((cause, count) -> causes.add("cause " + cause + ": " + count));
        long failed =
                failuresByCause.values().stream().mapToLong(Long::longValue).sum();
        return verb + " " + calls + ", answered " + answered + ", failed " + failed + causes;
    }
}
