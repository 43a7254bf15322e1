package org.openmgcf.core.overload;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Environment;
import org.openmgcf.core.time.VirtualClock;

class IntakeTest {
    private final VirtualClock clock = new VirtualClock();
    private final List<Boolean> announced = new ArrayList<>();
    private final List<String> done = new ArrayList<>();
    private final Intake intake = new Intake(Environment.seeded(clock, 1), announced::add);

    @AfterEach
    void nothingIsLeft() {
        clock.advance(ofSeconds(5));
        assertThat(clock.pendingTimers()).isZero();
    }

    @Test
    void otherWorkIsDoneBetweenEveryFourCalls() {
        for (int call = 1; call <= 6; call++) {
            String name = "call " + call;
            intake.add(false, () -> done.add(name));
        }
        clock.schedule(Duration.ZERO, () -> done.add("BYE"));
        intake.add(true, () -> done.add("emergency"));
        clock.advance(Duration.ZERO);
        assertThat(done)
                .containsExactly("emergency", "call 1", "call 2", "call 3", "call 4", "BYE", "call 5", "call 6");
    }

    @Test
    void faultInOneCallDoesNotStopTheQueue() {
        intake.add(false, () -> {
            throw new IllegalStateException("as scripted");
        });
        intake.add(false, () -> done.add("next"));
        assertThatThrownBy(() -> clock.advance(Duration.ZERO)).hasMessage("as scripted");
        clock.advance(Duration.ZERO);
        assertThat(done).containsExactly("next");
    }

    @Test
    void queueIsBoundedHoweverYoungItIs() {
        for (int call = 0; call < 10_000; call++) {
            assertThat(intake.isFull()).isFalse();
            intake.add(false, () -> {});
        }
        assertThat(intake.isFull()).isTrue();
    }

    @Test
    void overloadEndsWhenNothingHasBeenShedForAWholeInterval() {
        intake.noteShed();
        clock.advance(ofSeconds(1));
        intake.noteShed();
        clock.advance(ofSeconds(2));
        assertThat(announced).containsExactly(true);
        clock.advance(ofSeconds(1));
        assertThat(announced).containsExactly(true, false);
    }
}
