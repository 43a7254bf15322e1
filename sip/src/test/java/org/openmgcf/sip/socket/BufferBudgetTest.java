package org.openmgcf.sip.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BufferBudgetTest {
    private static final int MEBIBYTE = 1 << 20;

    private final BufferBudget budget = new BufferBudget();
    private final List<String> closed = new ArrayList<>();
    private final BufferBudget.Holder busy = why -> closed.add("busy");
    private final BufferBudget.Holder slow = why -> closed.add("slow");
    private final BufferBudget.Holder deaf = why -> closed.add("deaf");

    @Test
    void cutsOffNobodyUpToTheLimit() {
        budget.holds(slow, 16 * MEBIBYTE);
        budget.holds(slow, 0);
        budget.holds(busy, MEBIBYTE);
        budget.holds(busy, 16 * MEBIBYTE);
        budget.enforce();

        assertThat(closed).isEmpty();
    }

    @Test
    void cutsOffTheLongestStuckUntilTheRestFit() {
        budget.holds(busy, 16 * MEBIBYTE);
        budget.holds(slow, 1);
        budget.holds(deaf, 1);
        budget.holds(slow, 2);
        budget.getsOn(busy);
        budget.enforce();

        assertThat(closed).containsExactly("slow", "deaf");
    }
}
