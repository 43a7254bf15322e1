package org.openmgcf.mgcf.record;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How records are stored. In both formats a record is exactly one line, so a torn one is easy to tell. */
public enum RecordFormat {
    JSONL {
        @Override
        public String header() {
            return "";
        }

        @Override
        public String lineOf(CallRecord record) {
            try {
                return JSON.writeValueAsString(RecordField.valuesOf(record)) + "\n";
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    },

    /** RFC 4180. */
    CSV {
        @Override
        public String header() {
            return row(Stream.of(RecordField.values()).map(RecordField::key));
        }

        @Override
        public String lineOf(CallRecord record) {
            return row(RecordField.valuesOf(record).values().stream()
                    .map(value -> value instanceof String text ? cell(text) : Objects.toString(value, "")));
        }
    };

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern GLOBAL_NUMBER = Pattern.compile("\\+[0-9]+");

    /** Where a spreadsheet would start a formula. In many countries it takes a semicolon for the end of a cell. */
    private static final Pattern FORMULA = Pattern.compile("(?<=^|;)(?=[\\s\"]*[-=+@'])");

    /** What a file starts with. */
    public abstract String header();

    public abstract String lineOf(CallRecord record);

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String cell(String text) {
        String inert = GLOBAL_NUMBER.matcher(text).matches()
                ? text
                : FORMULA.matcher(text).replaceAll("'");
        return inert.contains(",") || inert.contains("\"") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
