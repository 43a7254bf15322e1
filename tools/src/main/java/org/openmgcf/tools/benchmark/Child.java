package org.openmgcf.tools.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A program that the benchmark has started. */
record Child(Process process, Path output) implements AutoCloseable {
    /** That of all its threads and processes. */
    CpuTime cpuTime() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .map(handle -> CpuTime.of(handle.pid()))
                .reduce(CpuTime.NONE, CpuTime::plus);
    }

    /** What it has printed, once it has ended. */
    List<String> awaitEnd() {
        process.onExit().join();
        return Lab.lines(output);
    }

    void awaitUdpPort(int port) {
        String local = ":%04X ".formatted(port);
        Lab.await(
                () -> requireRunning()
                        && Lab.lines(Path.of("/proc/net/udp")).stream().anyMatch(socket -> socket.contains(local)),
                "port " + port + " to be bound; see " + output);
    }

    boolean requireRunning() {
        if (!process.isAlive()) {
            throw new BenchmarkException("A program has ended early; see " + output);
        }
        return true;
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
