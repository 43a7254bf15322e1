package org.openmgcf.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Another program that a test runs. One that is not installed fails the test. Closing it ends it and its children. */
public final class Program implements AutoCloseable {
    private final List<String> command;
    private final Path output;
    private final Path errors;
    private final Process process;

    private Program(Path folder, List<String> command) throws IOException {
        this.command = command;
        output = Files.createTempFile("mgcf-test", ".out");
        errors = Files.createTempFile("mgcf-test", ".err");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
    }

    /** A file of this checkout, such as {@code bin/mgcf}. */
    public static Path projectFile(String name) {
        return Path.of(System.getProperty("mgcf.root", ".."), name).toAbsolutePath();
    }

    public static Program start(Path folder, List<String> command) {
        try {
            return new Program(folder, command);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start " + command.get(0) + "; .ci/run installs the peers", e);
        }
    }

    /** Runs it to a successful end, and returns its standard output. */
    public static String run(Path folder, Duration limit, List<String> command) {
        try (Program program = start(folder, command)) {
            program.awaitSuccess(limit);
            return program.output();
        }
    }

    public int awaitExit(Duration limit) {
        return exitsWithin(limit) ? process.exitValue() : fail("Still running after " + limit + ": " + this);
    }

    public void awaitSuccess(Duration limit) {
        assertEquals(0, awaitExit(limit), this::toString);
    }

    /** Waits until the text appears on standard output or standard error. */
    public void awaitText(String text, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        boolean over = false;
        while (!output().contains(text) && !errors().contains(text)) {
            if (over) {
                fail("Never printed \"" + text + "\": " + this);
            }
            over = exitsWithin(Duration.ofMillis(50)) || System.nanoTime() - deadline > 0;
        }
    }

    /** Sends SIGTERM. */
    public void terminate() {
        process.destroy();
    }

    public long pid() {
        return process.pid();
    }

    public String output() {
        return read(output);
    }

    public String errors() {
        return read(errors);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        exitsWithin(Duration.ofSeconds(10));
        output.toFile().deleteOnExit();
        errors.toFile().deleteOnExit();
    }

    @Override
    public String toString() {
        return String.join(" ", command) + "\n" + tail(output()) + tail(errors());
    }

    private boolean exitsWithin(Duration limit) {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String tail(String text) {
        return text.substring(Math.max(0, text.length() - 8000));
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
