package org.openmgcf.isup.circuit;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** The timers of Q.764 annex A that run here, each with a default from its range. */
public enum IsupTimer {
    T1(15, "REL awaits RLC, and is repeated"),
    T2(180, "a user's SUS awaits RES"),
    T4(300, "UPT awaits any message, and is repeated"),
    T5(300, "the first REL awaits RLC, before the circuit is reset"),
    T6(60, "the network's SUS awaits RES"),
    T7(30, "the latest IAM or SAM awaits ACM or CON"),
    T8(15, "an IAM that announces a continuity check awaits COT"),
    T9(120, "ACM awaits ANM"),
    T12(15, "BLO awaits BLA, and is repeated"),
    T13(300, "the first BLO awaits BLA, before the alarm"),
    T14(15, "UBL awaits UBA, and is repeated"),
    T15(300, "the first UBL awaits UBA, before the alarm"),
    T16(15, "RSC awaits RLC, and is repeated"),
    T17(300, "the first RSC awaits RLC, before the alarm"),
    T18(15, "CGB awaits CGBA, and is repeated"),
    T19(300, "the first CGB awaits CGBA, before the alarm"),
    T20(15, "CGU awaits CGUA, and is repeated"),
    T21(300, "the first CGU awaits CGUA, before the alarm"),
    T22(15, "GRS awaits GRA, and is repeated"),
    T23(300, "the first GRS awaits GRA, before the alarm"),
    T27(240, "a failed continuity check awaits CCR"),
    T28(10, "CQM awaits CQR"),
    T29(Duration.ofMillis(500), "further congestion indications are ignored"),
    T30(5, "traffic stays reduced before one step is restored"),
    T33(15, "INR awaits INF"),
    T34(3, "a segmented message awaits SGM"),
    T36(15, "CCR awaits COT or REL");

    private final Duration standard;
    private final String description;

    IsupTimer(int seconds, String description) {
        this(Duration.ofSeconds(seconds), description);
    }

    IsupTimer(Duration standard, String description) {
        this.standard = standard;
        this.description = description;
    }

    /** For a name such as {@code T7} or {@code t7}. */
    public static Optional<IsupTimer> named(String name) {
        return Arrays.stream(values())
                .filter(timer -> timer.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public Duration standard() {
        return standard;
    }

    /** What goes on while it runs. */
    public String description() {
        return description;
    }
}
