package org.openmgcf.mgcf.log;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;

/**
 * Writes the log to standard error on a thread of its own, and drops lines rather than make a call wait. Logback's
 * {@code AsyncAppender} would wake that thread and write once for each call, which costs a tenth of the call's time.
 */
public class BatchAppender extends UnsynchronizedAppenderBase<ILoggingEvent> {
    private static final int CAPACITY = 8192;
    private static final int ROOM_FOR_WARNINGS = CAPACITY / 5;
    private static final Duration PAUSE_AFTER_CALL_LINE = Duration.ofMillis(50);
    private static final Duration WAIT_AT_STOP = Duration.ofSeconds(1);

    private final BlockingQueue<ILoggingEvent> queue = new ArrayBlockingQueue<>(CAPACITY);
    private final Thread writer = new Thread(this::run, "log");
    private final Consumer<String> output;
    private Layout<ILoggingEvent> layout = new LogLayout();

    BatchAppender(Consumer<String> output) {
        this.output = output;
    }

    static void toStandardError(String lines) {
        System.err.writeBytes(lines.getBytes(StandardCharsets.UTF_8));
        System.err.flush();
    }

    public void setLayout(Layout<ILoggingEvent> chosen) {
        layout = chosen;
    }

    @Override
    public void start() {
        super.start();
        writer.setDaemon(true);
        writer.start();
    }

    /** Writes what is waiting, unless the output hangs. */
    @Override
    public void stop() {
        super.stop();
        writer.interrupt();
        try {
            writer.join(WAIT_AT_STOP.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    protected void append(ILoggingEvent event) {
        if (event.getLevel().isGreaterOrEqual(Level.WARN) || queue.remainingCapacity() > ROOM_FOR_WARNINGS) {
            // A record never changes, but any other argument may before the line is written.
            if (!isCallLine(event)) {
                event.prepareForDeferredProcessing();
            }
            queue.offer(event);
        }
    }

    private void run() {
        try {
            while (true) {
                var batch = new ArrayList<>(List.of(queue.take()));
                drainAndWrite(batch);
                if (batch.stream().anyMatch(BatchAppender::isCallLine)) {
                    Thread.sleep(PAUSE_AFTER_CALL_LINE.toMillis());
                }
            }
        } catch (InterruptedException stopped) {
            drainAndWrite(new ArrayList<>());
        }
    }

    private void drainAndWrite(List<ILoggingEvent> batch) {
        queue.drainTo(batch);
        var lines = new StringBuilder();
        for (ILoggingEvent event : batch) {
            try {
                lines.append(layout.doLayout(event));
            } catch (RuntimeException e) {
                addError("Cannot lay out a line of " + event.getLoggerName(), e);
            }
        }
        output.accept(lines.toString());
    }

    private static boolean isCallLine(ILoggingEvent event) {
        return LogLayout.recordIn(event).isPresent();
    }
}
