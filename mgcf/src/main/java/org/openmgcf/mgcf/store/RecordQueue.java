package org.openmgcf.mgcf.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.mgcf.record.CallRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records on their way to the disk. Any thread may add one and never waits; one other thread flushes. */
final class RecordQueue {
    /** Where the records go. */
    interface Destination {
        /** Takes all of them, or none. There may be none to take. */
        void append(List<CallRecord> records) throws IOException;
    }

    private static final Logger LOG = LoggerFactory.getLogger(RecordQueue.class);
    private static final int MAX_BATCH = 1000;

    private final Queue<CallRecord> waiting = new ConcurrentLinkedQueue<>();
    private final List<CallRecord> batch = new ArrayList<>();
    private final AtomicInteger size = new AtomicInteger();
    private final int capacity;
    private final Destination destination;
    private final Counters counters;
    private volatile boolean failing;

    RecordQueue(int capacity, Destination destination, Counters counters) {
        this.capacity = capacity;
        this.destination = destination;
        this.counters = counters;
    }

    void add(CallRecord record) {
        if (size.get() < capacity) {
            size.incrementAndGet();
            waiting.add(record);
        } else {
            counters.increment(Counter.RECORDS_LOST);
        }
    }

    int size() {
        return size.get();
    }

    boolean isFailing() {
        return failing;
    }

    /** What cannot be written stays for the next time. */
    void flush() {
        try {
            do {
                writeBatch();
            } while (waiting.peek() != null && size.get() >= MAX_BATCH);
        } catch (IOException e) {
            noteFailure(Faults.describe(e));
        } catch (OutOfMemoryError e) {
            // A write needs direct memory, and a shortage of that passes.
            noteFailure(String.valueOf(e.getMessage()));
        }
    }

    /** The last flush. */
    void finish() {
        do {
            flush();
        } while (size() > 0 && !failing);
        if (size() > 0) {
            LOG.error("{} call records are lost, because they could not be written before the stop", size());
        }
    }

    private void noteFailure(String why) {
        counters.increment(Counter.RECORDS_WRITE_FAILURES);
        if (!failing) {
            LOG.error(
                    "Alarm: call records cannot be written: {}. Up to {} wait in memory, and further ones are lost",
                    why,
                    capacity);
        }
        failing = true;
    }

    private void writeBatch() throws IOException {
        while (batch.size() < MAX_BATCH && waiting.peek() != null) {
            batch.add(waiting.remove());
        }
        destination.append(batch);
        batch.forEach(record -> counters.increment(Counter.RECORDS_WRITTEN));
        size.addAndGet(-batch.size());
        batch.clear();
        if (failing) {
            LOG.warn(
                    "Call records are written again; {} have been lost since the start",
                    counters.get(Counter.RECORDS_LOST));
        }
        failing = false;
    }
}
