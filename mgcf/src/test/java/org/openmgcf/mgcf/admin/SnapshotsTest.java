package org.openmgcf.mgcf.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotsTest {
    private final List<Long> askedAt = new ArrayList<>();
    private long now;
    private final Snapshots snapshots =
            new Snapshots(this::statusInTenTicks, List::of, () -> now, pause -> now += pause);

    @Test
    void requestsThatWaitedTogetherShareOneAndALaterOneGetsItsOwnAfterAPause() {
        snapshots.noOlderThan(0);
        snapshots.noOlderThan(0);
        snapshots.noOlderThan(1);
        snapshots.noOlderThan(9);

        assertThat(askedAt).containsExactly(0L, 50L);
    }

    @Test
    void aRareRequestDoesNotWait() {
        snapshots.noOlderThan(now);
        now = 1000;
        snapshots.noOlderThan(now);

        assertThat(askedAt).containsExactly(0L, 1000L);
    }

    private GatewayStatus statusInTenTicks() {
        askedAt.add(now);
        now += 10;
        return null;
    }
}
