package org.openmgcf.tools.benchmark;

import java.util.function.IntSupplier;

/** What SIPp calls, with whatever answers behind it. */
interface Subject extends AutoCloseable {
    Outcome offer(Load load);

    /** Of the subject alone, and not of what stands on either side of it. */
    CpuTime cpuTime();

    /** Waits until an earlier load has left nothing to do. */
    void settle();

    @Override
    void close();

    /** For each completed call. */
    default CpuTime cpuPerCall(IntSupplier completedCalls) {
        CpuTime before = cpuTime();
        int calls = completedCalls.getAsInt();
        if (calls == 0) {
            throw new BenchmarkException("No call was completed");
        }
        return cpuTime().minus(before).dividedBy(calls);
    }
}
