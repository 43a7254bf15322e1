package org.openmgcf.core.observe;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.time.VirtualClock;
import org.slf4j.LoggerFactory;

class BadInputTest {
    final VirtualClock clock = new VirtualClock();
    final Counters counters = new Counters();
    final BadInput badInput = new BadInput(clock, counters);
    final ListAppender<ILoggingEvent> log = new ListAppender<>();

    @BeforeEach
    void captureLog() {
        log.start();
        ((Logger) LoggerFactory.getLogger(BadInput.class)).addAppender(log);
    }

    @Test
    void floodIsCountedInFullAndLoggedInPart() {
        for (int i = 0; i < 1000; i++) {
            badInput.report(Counter.SIP_MALFORMED, "peer", "junk");
        }
        assertThat(counters.get(Counter.SIP_MALFORMED)).isEqualTo(1000);
        assertThat(log.list).hasSize(11);

        clock.advance(BadInput.WINDOW);
        badInput.report(Counter.SIP_MALFORMED, "peer", "junk");
        assertThat(log.list).hasSize(12);
    }

    @Test
    void peerCannotStartALogLineOfItsOwn() {
        badInput.report(Counter.SIP_MALFORMED, "peer", "a\r\nERROR b");
        assertThat(log.list.get(0).getFormattedMessage()).isEqualTo("peer: a\\u000d\\u000aERROR b");
    }
}
