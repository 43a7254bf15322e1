package org.openmgcf.mgcf.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.mgcf.record.CallRecord;

class RecordQueueTest {
    private final Counters counters = new Counters();
    private final List<String> stored = new ArrayList<>();
    private final RecordQueue queue = new RecordQueue(3, this::store, counters);
    private boolean full = true;

    private void store(List<CallRecord> records) throws IOException {
        if (full) {
            throw new IOException("No space left on device");
        }
        records.forEach(record -> stored.add(record.chargingId()));
    }

    @Test
    void recordsWaitForAFullDiskAndThoseBeyondTheBoundAreCounted() {
        for (String id : List.of("a", "b", "c", "d")) {
            queue.add(Samples.answered(id));
            queue.flush();
        }
        assertThat(queue.isFailing()).isTrue();
        assertThat(counters.get(Counter.RECORDS_WRITE_FAILURES)).isEqualTo(4);
        assertThat(counters.get(Counter.RECORDS_LOST)).isEqualTo(1);

        full = false;
        queue.flush();

        assertThat(stored).containsExactly("a", "b", "c");
        assertThat(counters.get(Counter.RECORDS_WRITTEN)).isEqualTo(3);
        assertThat(queue.isFailing()).isFalse();
        assertThat(queue.size()).isZero();
    }

    @Test
    void aShortageOfMemoryIsAFailedWriteLikeAnyOther() {
        var starved = new RecordQueue(
                3,
                records -> {
                    throw new OutOfMemoryError("Cannot reserve direct buffer memory");
                },
                counters);
        starved.add(Samples.refused());

        starved.flush();

        assertThat(starved.isFailing()).isTrue();
        assertThat(starved.size()).isOne();
    }

    @Test
    void stopDoesNotWaitForAFullDisk() {
        queue.add(Samples.refused());

        queue.finish();

        assertThat(counters.get(Counter.RECORDS_WRITE_FAILURES)).isEqualTo(1);
    }
}
