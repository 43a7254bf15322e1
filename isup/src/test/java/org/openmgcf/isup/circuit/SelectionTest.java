package org.openmgcf.isup.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.isup.circuit.Release.Reason;
import org.openmgcf.isup.circuit.Trunk.User;
import org.openmgcf.isup.message.Cic;

class SelectionTest {
    @ParameterizedTest
    @CsvSource({"ASCENDING, 1 2 3 4", "DESCENDING, 4 3 2 1", "CONTROLLED_FIRST, 2 4 3 1"})
    void takesCircuitsInTheConfiguredOrderUntilNoneIsLeft(SelectionOrder order, String expected) {
        Trunk trunk = new Trunk(Cic.range(1, 4), order, IsupTimers.STANDARD).started();

        assertThat(Stream.generate(() -> trunk.seize().call.cic().toString()).limit(4))
                .containsExactly(expected.split(" "));
        assertThat(trunk.canSeize()).isFalse();
    }

    @Test
    void controlledFirstTakesTheCircuitThatHasBeenFreeForLongest() {
        Trunk trunk = new Trunk(Cic.range(1, 4), SelectionOrder.CONTROLLED_FIRST, IsupTimers.STANDARD).started();
        trunk.clears(trunk.calls());

        assertThat(trunk.seize().call.cic()).isEqualTo(new Cic(4));
    }

    @Test
    void aTimerCanBeSetByName() {
        IsupTimers timers = IsupTimers.STANDARD.with(IsupTimer.named("t7").orElseThrow(), Duration.ofSeconds(2));
        Trunk trunk = new Trunk(Cic.range(1, 2), SelectionOrder.ASCENDING, timers).started();
        User user = trunk.calls();

        trunk.clock.advance(Duration.ofSeconds(2));

        user.wasReleased(Reason.T7_EXPIRED);
        assertThat(IsupTimer.named("T99")).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> timers.with(IsupTimer.T1, Duration.ZERO));
    }
}
