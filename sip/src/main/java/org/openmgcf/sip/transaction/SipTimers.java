package org.openmgcf.sip.transaction;

import java.time.Duration;

/**
 * The three base timers of RFC 3261 annex A.
 *
 * @param t1 the estimated round-trip time
 * @param t2 the longest interval between retransmissions
 * @param t4 the longest that a message stays in the network
 */
public record SipTimers(Duration t1, Duration t2, Duration t4) {
    public static final SipTimers DEFAULT =
            new SipTimers(Duration.ofMillis(500), Duration.ofSeconds(4), Duration.ofSeconds(5));

    public SipTimers {
        if (t1.compareTo(Duration.ZERO) <= 0 || t2.compareTo(t1) < 0 || t4.isNegative()) {
            throw new IllegalArgumentException("T1 must be positive, T2 at least T1, and T4 not negative");
        }
    }

    /** 64 times T1: timers B, F, H, J, L and M. */
    public Duration timeout() {
        return t1.multipliedBy(64);
    }
}
