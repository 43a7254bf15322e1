package org.openmgcf.sip.session;

import java.time.Duration;
import org.openmgcf.sip.transaction.SipTimers;

/**
 * What can be tuned in a {@link UserAgent}.
 *
 * @param maxTransactions at this many, new calls get 503. A call over UDP keeps two for 64 T1 after their last response.
 */
public record SipSettings(SipTimers timers, int maxTransactions) {
    public static final SipSettings DEFAULT = new SipSettings(SipTimers.DEFAULT, 100_000);

    /** How long the application may leave a modification or referral unanswered: half the sender's patience. */
    Duration decisionTime() {
        return timers.timeout().dividedBy(2);
    }
}
