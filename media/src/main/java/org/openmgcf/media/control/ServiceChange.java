package org.openmgcf.media.control;

import java.time.Duration;
import org.openmgcf.core.observe.PlainText;

/**
 * What an RSIP or a ServiceChange means for the circuits that it names.
 *
 * @param delay until a restart or a graceful withdrawal takes effect; with none, the latter waits for the calls to end
 * @param why in words for the log
 */
public record ServiceChange(Method method, Duration delay, String why) {
    static final Duration LONGEST_DELAY = Duration.ofDays(1);

    /** The protocols' restart methods, by their effect. */
    public enum Method {
        RESTART,
        FORCED,
        GRACEFUL,
        /** In service, perhaps with its connections intact: after a disconnection, a failover or a cancelled withdrawal. */
        RESUMED;

        public boolean endsConnections() {
            return this == RESTART || this == FORCED;
        }

        public boolean withdraws() {
            return this == FORCED || this == GRACEFUL;
        }
    }

    /** @param seconds the delay as the device wrote it; anything but a number means none */
    public static ServiceChange of(Method method, String seconds, String why) {
        long delay = seconds.matches("\\d{1,10}") ? Long.parseLong(seconds) : 0;
        return new ServiceChange(
                method, Duration.ofSeconds(Math.min(delay, LONGEST_DELAY.toSeconds())), PlainText.of(why));
    }
}
