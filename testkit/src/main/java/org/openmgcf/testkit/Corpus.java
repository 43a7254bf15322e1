package org.openmgcf.testkit;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Other people's messages, in the folder that the property {@code mgcf.corpus} names. Without it a test is skipped. */
public final class Corpus {
    private Corpus() {}

    /** One line of a table. */
    public record Row(List<String> columns, List<String> values) {
        public String get(String column) {
            return values.get(columns.indexOf(column));
        }

        public byte[] octets() {
            return HexFormat.of().parseHex(get("hex"));
        }

        @Override
        public String toString() {
            return get("id");
        }
    }

    public static Path path(String name) {
        String folder = System.getProperty("mgcf.corpus", "");
        assumeFalse(folder.isBlank(), "-Dmgcf.corpus=FOLDER is not set");
        return Path.of(folder, name);
    }

    public static List<Row> table(String name) {
        try {
            List<List<String>> lines = Files.readAllLines(path(name)).stream()
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(line -> new Row(lines.get(0), line))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Row row(String table, String id) {
        return table(table).stream()
                .filter(row -> row.get("id").equals(id))
                .findFirst()
                .orElseThrow();
    }
}
