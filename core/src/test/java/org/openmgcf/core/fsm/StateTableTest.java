package org.openmgcf.core.fsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.time.VirtualClock;

class StateTableTest {
    enum Door {
        SHUT,
        OPEN
    }

    static final Event<String> ENTER = new Event<>("enter");
    static final Signal CLOSE = new Signal("close");
    static final StateTable<StateTableTest, Door> TABLE = StateTable.of(Door.class, table -> {
        table.in(Door.SHUT).on(ENTER, Door.OPEN, StateTableTest::admit).ignore(CLOSE);
        table.in(Door.OPEN)
                .timer(test -> Duration.ofSeconds(5), CLOSE)
                .on(CLOSE, Door.SHUT, test -> test.log.add("closed"))
                .otherwise((test, trigger) -> test.log.add("unexpected " + trigger));
    });

    final VirtualClock clock = new VirtualClock();
    final List<String> log = new ArrayList<>();
    final StateMachine<Door> door = TABLE.start(this, Door.SHUT, clock);

    void admit(String guest) {
        if (guest.equals("shy")) {
            door.fire(CLOSE);
        }
        log.add(guest + " in " + door.state());
    }

    @Test
    void stayingInAStateLeavesItsTimerRunning() {
        door.fire(ENTER, "a");
        clock.advance(Duration.ofSeconds(4));
        door.fire(ENTER, "b");
        clock.advance(Duration.ofSeconds(1));
        assertThat(log).containsExactly("a in OPEN", "unexpected enter", "closed");
    }

    @Test
    void triggerFiredByAnActionWaitsForItAndLeavingStopsTheTimer() {
        door.fire(ENTER, "shy");
        assertThat(log).containsExactly("shy in OPEN", "closed");
        assertThat(clock.pendingTimers()).isZero();
    }

    @Test
    void tableWithAGapDoesNotBuild() {
        assertThatIllegalStateException()
                .isThrownBy(() ->
                        StateTable.of(Door.class, table -> table.in(Door.OPEN).go(CLOSE, Door.SHUT)))
                .withMessage("close has no fate in state SHUT");
    }
}
