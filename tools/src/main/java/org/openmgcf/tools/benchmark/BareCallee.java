package org.openmgcf.tools.benchmark;

import java.time.Duration;

/** A SIPp that answers, with nothing before it. No subject can show a higher rate on this host. */
final class BareCallee implements Subject {
    private final Lab lab;
    private final int port = Lab.freePort();
    private final Child callee;

    BareCallee(Lab lab) {
        this.lab = lab;
        callee = Sipp.answer(lab, Scenario.CALLEE, port);
    }

    @Override
    public Outcome offer(Load load) {
        return Sipp.call(lab, Scenario.CALLER, port, GatewayUnderTest.prefixOf(0), load)
                .awaitEnd();
    }

    @Override
    public CpuTime cpuTime() {
        return callee.cpuTime();
    }

    @Override
    public void settle() {
        Lab.pause(Duration.ofSeconds(2));
    }

    @Override
    public void close() {
        callee.close();
    }
}
