package org.openmgcf.tools.benchmark;

import java.util.ArrayList;

/** Makes a process share one core with two busy loops, so that SIPp can outrun it. */
final class ThirdOfACore {
    private static final int RIVALS = 2;

    private ThirdOfACore() {}

    /** The process stays on that core afterwards. */
    static void during(Lab lab, long pid, Runnable trials) {
        var rivals = new ArrayList<Child>();
        try {
            lab.start("taskset", "--all-tasks", "--pid", "1", pid).awaitEnd();
            for (int rival = 0; rival < RIVALS; rival++) {
                rivals.add(lab.start("taskset", "1", "sh", "-c", "while :; do :; done"));
            }
            trials.run();
        } finally {
            rivals.forEach(Child::close);
        }
    }
}
