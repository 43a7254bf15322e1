package org.openmgcf.core.net;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class CallThreadTest {
    @Test
    void anErrorInATimerIsLogged() throws Exception {
        var logged = new CompletableFuture<ILoggingEvent>();
        var appender = new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {
                logged.complete(event);
            }
        };
        var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(CallThread.class);
        appender.start();
        logger.addAppender(appender);
        try (var thread = new CallThread("test")) {
            thread.schedule(Duration.ZERO, () -> {
                throw new StackOverflowError("too deep");
            });

            assertThat(logged.get(1, TimeUnit.MINUTES).getThrowableProxy().getMessage())
                    .isEqualTo("too deep");
        } finally {
            logger.detachAppender(appender);
        }
    }
}
