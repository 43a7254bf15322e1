package org.openmgcf.mgcf.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openmgcf.mgcf.config.RecordsConfig;
import org.openmgcf.mgcf.record.CallRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files of records. Each is named for the time of its first write, so the names sort by age. */
final class RecordDirectory implements AutoCloseable {
    private record Current(Path path, RecordFile file, long period) {}

    private static final Logger LOG = LoggerFactory.getLogger(RecordDirectory.class);
    private static final Pattern NAME = Pattern.compile("calls-[0-9]{8}T[0-9]{9}Z\\.(jsonl|csv)");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssSSS'Z'").withZone(ZoneOffset.UTC);

    private final RecordsConfig config;
    private @Nullable Current current;

    /** Makes the directory if need be, and mends the file that the last run was writing. */
    RecordDirectory(RecordsConfig config) throws IOException {
        this.config = config;
        try {
            Files.createDirectories(config.directory());
            if (!Files.isWritable(config.directory())) {
                throw new AccessDeniedException(config.directory().toString());
            }
            for (Path newest : newestFirst().stream().limit(1).toList()) {
                RecordFile.mend(newest);
            }
        } catch (IOException e) {
            throw new IOException(
                    "Cannot keep call records in " + config.directory() + " (records.directory): " + Faults.describe(e),
                    e);
        }
    }

    /** Stores all of the records, or none. */
    void append(List<CallRecord> records, Instant now) throws IOException {
        if (current == null) {
            Path path = unusedPath(now);
            current = new Current(path, RecordFile.create(path), periodOf(now));
            deleteOldFiles();
        }
        RecordFile file = current.file();
        var lines = new StringBuilder(file.size() == 0 ? config.format().header() : "");
        records.forEach(record -> lines.append(config.format().lineOf(record)));
        file.append(lines.toString());
    }

    /**
     * An empty file stays open, or a full disk would collect one for every period. One that somebody has moved or
     * deleted is closed, or the records would follow it.
     */
    void rotateIfDue(Instant now) throws IOException {
        if (current == null) {
            return;
        }
        long size = current.file().size();
        boolean due = size > 0 && (current.period() != periodOf(now) || size >= config.maxOctets());
        if (due || !Files.exists(current.path())) {
            close();
        }
    }

    @Override
    public void close() throws IOException {
        Current closing = current;
        current = null;
        if (closing != null) {
            closing.file().close();
        }
    }

    private long periodOf(Instant time) {
        return time.toEpochMilli() / config.period().toMillis();
    }

    private Path unusedPath(Instant now) throws IOException {
        Files.createDirectories(config.directory());
        Path path = pathAt(now);
        for (int later = 1; Files.exists(path); later++) {
            path = pathAt(now.plusMillis(later));
        }
        return path;
    }

    private Path pathAt(Instant time) {
        return config.directory()
                .resolve("calls-" + STAMP.format(time) + "." + config.format().extension());
    }

    private void deleteOldFiles() {
        config.keptFiles().ifPresent(kept -> {
            try {
                for (Path old : newestFirst().stream().skip(kept).toList()) {
                    Files.deleteIfExists(old);
                }
            } catch (IOException e) {
                LOG.warn("Cannot delete old call records in {}: {}", config.directory(), Faults.describe(e));
            }
        });
    }

    private List<Path> newestFirst() throws IOException {
        try (Stream<Path> files = Files.list(config.directory())) {
            return files.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
