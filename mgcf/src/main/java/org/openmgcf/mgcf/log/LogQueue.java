package org.openmgcf.mgcf.log;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The log's queue. It takes each fault only a few times a minute, so that one which every message hits is no flood. */
public final class LogQueue extends BatchAppender {
    private static final int LINES_PER_WINDOW = 3;
    private static final Duration WINDOW = Duration.ofMinutes(1);

    /** Nothing in it comes from a peer, so the code bounds how many there are. */
    private record Fault(String logger, String exception, String thrownAt) {
        static Fault of(String logger, IThrowableProxy thrown) {
            String thrownAt = Arrays.stream(thrown.getStackTraceElementProxyArray())
                    .findFirst()
                    .map(Object::toString)
                    .orElse("");
            return new Fault(logger, thrown.getClassName(), thrownAt);
        }
    }

    private record Window(Instant start, long faults) {
        /** The system's time may have been set back. */
        boolean covers(Instant time) {
            return Duration.between(start, time).abs().compareTo(WINDOW) < 0;
        }
    }

    private final Map<Fault, Window> windows = new HashMap<>();

    public LogQueue() {
        this(BatchAppender::toStandardError);
    }

    LogQueue(Consumer<String> output) {
        super(output);
    }

    @Override
    protected void append(ILoggingEvent event) {
        IThrowableProxy thrown = event.getThrowableProxy();
        if (thrown == null) {
            super.append(event);
        } else {
            appendUnlessRepeated(event, Fault.of(event.getLoggerName(), thrown));
        }
    }

    private synchronized void appendUnlessRepeated(ILoggingEvent event, Fault fault) {
        Window window = windows.getOrDefault(fault, new Window(event.getInstant(), 0));
        if (!window.covers(event.getInstant())) {
            if (window.faults() > LINES_PER_WINDOW) {
                remark(
                        event,
                        "{} more of this {} were not logged",
                        window.faults() - LINES_PER_WINDOW,
                        fault.exception());
            }
            window = new Window(event.getInstant(), 0);
        }
        windows.put(fault, new Window(window.start(), window.faults() + 1));
        if (window.faults() < LINES_PER_WINDOW) {
            super.append(event);
        } else if (window.faults() == LINES_PER_WINDOW) {
            remark(event, "This {} repeats. For up to {} s it is only counted", fault.exception(), WINDOW.toSeconds());
        }
    }

    private void remark(ILoggingEvent about, String format, Object... arguments) {
        var logger = ((LoggerContext) getContext()).getLogger(about.getLoggerName());
        super.append(new LoggingEvent(LogQueue.class.getName(), logger, about.getLevel(), format, null, arguments));
    }
}
