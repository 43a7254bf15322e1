package org.openmgcf.mgcf.log;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class LogQueueTest {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final StringBuffer lines = new StringBuffer();
    private final LogQueue queue = new LogQueue(lines::append);
    private Instant now = Instant.EPOCH;

    @BeforeEach
    void start() {

        queue.setContext(root.getLoggerContext());

        queue.start();
    }

    @Test
    void takesAFaultThreeTimesAMinuteAndSaysHowManyWereLeftOut() {
        for (int call = 1; call <= 1000; call++) {
            fail(call);
        }
        now = now.plusSeconds(60);
        fail(1001);

        assertThat(written())
                .containsExactly(
                        "call 1",
                        "call 2",
                        "call 3",
                        "This java.lang.IllegalStateException repeats. For up to 60 s it is only counted",
                        "997 more of this java.lang.IllegalStateException were not logged",
                        "call 1001");
    }

    @Test
    void oneFaultHidesNeitherAnotherNorAnAlarm() {
        for (int call = 1; call <= 10; call++) {
            fail(call);
            log("alarm", null);
        }
        log("elsewhere", new IllegalStateException());

        assertThat(written()).endsWith("elsewhere").filteredOn("alarm"::equals).hasSize(10);
    }

    @Test
    void aStuckOutputCostsLinesButNoWaitAndLeavesRoomForWarnings() throws InterruptedException {
        var writing = new CountDownLatch(1);
        var stuck = new Semaphore(0);
        var slow = new LogQueue(text -> {
            writing.countDown();
            stuck.acquireUninterruptibly();
            lines.append(text);
        });
        slow.start();
        slow.doAppend(new LoggingEvent("", root, Level.INFO, "first", null, null));
        writing.await();

        for (int line = 0; line < 20_000; line++) {
            slow.doAppend(new LoggingEvent("", root, Level.INFO, "chatter", null, null));
        }
        slow.doAppend(new LoggingEvent("", root, Level.ERROR, "alarm", null, null));
        stuck.release(3);
        slow.stop();

        assertThat(lines.toString().lines()).hasSizeBetween(6000, 8193);
        assertThat(written()).containsExactly("alarm");
    }

    @Test
    void aLineShowsItsArgumentsAsTheyWereWhenItWasLogged() {
        var state = new StringBuilder("before");
        queue.doAppend(new LoggingEvent("", root, Level.ERROR, "{}", null, new Object[] {state}));
        state.append(" and after");

        assertThat(written()).containsExactly("before");
    }

    @Test
    void theGatewayLogsThroughIt() {
        queue.stop();

        assertThat(root.getAppender("queue")).isInstanceOf(LogQueue.class);
    }

    private void fail(int call) {
        log("call " + call, new IllegalStateException("in call " + call));
    }

    private void log(String message, Throwable fault) {
        var event = new LoggingEvent("", root, Level.ERROR, message, fault, null);
        event.setInstant(now);
        queue.doAppend(event);
    }

    private List<String> written() {
        queue.stop();
        return lines.toString()
                .lines()
                .filter(line -> line.contains("Z ERROR "))
                .map(line -> line.split("Z ERROR ")[1])
                .toList();
    }
}
