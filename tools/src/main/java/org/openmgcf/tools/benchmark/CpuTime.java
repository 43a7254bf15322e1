package org.openmgcf.tools.benchmark;

import java.nio.file.Path;

/** In microseconds. On loopback, the kernel's share includes the delivery of what the process sends. */
record CpuTime(double user, double kernel) {
    static final CpuTime NONE = new CpuTime(0, 0);

    private static final double MICROS_A_TICK = 10_000;
    /** Counted from the field after the program's name; see proc_pid_stat(5). */
    private static final int USER_FIELD = 11;

    static CpuTime of(long pid) {
        String status = String.join(" ", Lab.lines(Path.of("/proc", Long.toString(pid), "stat")));
        String[] fields = status.substring(status.lastIndexOf(") ") + 2).split(" ", -1);
        return new CpuTime(
                Long.parseLong(fields[USER_FIELD]) * MICROS_A_TICK,
                Long.parseLong(fields[USER_FIELD + 1]) * MICROS_A_TICK);
    }

    double total() {
        return user + kernel;
    }

    CpuTime plus(CpuTime other) {
        return new CpuTime(user + other.user, kernel + other.kernel);
    }

    CpuTime minus(CpuTime other) {
        return new CpuTime(user - other.user, kernel - other.kernel);
    }

    CpuTime dividedBy(int calls) {
        return new CpuTime(user / calls, kernel / calls);
    }
}
