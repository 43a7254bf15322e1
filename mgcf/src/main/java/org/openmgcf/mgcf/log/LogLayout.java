package org.openmgcf.mgcf.log;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Function;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.RecordField;

/** Writes each event as text or as one JSON object, as {@code logback.xml} has it from {@code MGCF_LOG_FORMAT}. */
public final class LogLayout extends LayoutBase<ILoggingEvent> {
    private static final int LEVEL_WIDTH = "ERROR ".length();

    private Function<ILoggingEvent, String> format = LogLayout::text;

    public void setFormat(String name) {
        if (name.equalsIgnoreCase("json")) {
            format = LogLayout::json;
        } else if (!name.equalsIgnoreCase("text")) {
            System.err.println("MGCF_LOG_FORMAT is \"" + PlainText.of(name) + "\". Use text or json.");
        }
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        return format.apply(event);
    }

    static Optional<CallRecord> recordIn(ILoggingEvent event) {
        Object[] arguments = event.getArgumentArray();
        return arguments != null && arguments.length == 1 && arguments[0] instanceof CallRecord record
                ? Optional.of(record)
                : Optional.empty();
    }

    private static String text(ILoggingEvent event) {
        String level = event.getLevel().toString();
        return RecordField.time(event.getInstant())
                + ' '
                + level
                + " ".repeat(LEVEL_WIDTH - level.length())
                + event.getFormattedMessage()
                + System.lineSeparator()
                + trace(event).orElse("");
    }

    private static String json(ILoggingEvent event) {
        ObjectNode line = JsonNodeFactory.instance
                .objectNode()
                .put("time", RecordField.time(event.getInstant()))
                .put("level", event.getLevel().toString())
                .put("logger", event.getLoggerName())
                .put("message", event.getFormattedMessage());
        recordIn(event).ifPresent(record -> line.putPOJO("record", RecordField.valuesOf(record)));
        trace(event).ifPresent(trace -> line.put("exception", trace));
        return line + "\n";
    }

    private static Optional<String> trace(ILoggingEvent event) {
        return Optional.ofNullable(event.getThrowableProxy()).map(ThrowableProxyUtil::asString);
    }
}
