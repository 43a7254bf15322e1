package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ports for other programs to bind, found in Linux's own tables. */
public final class Ports {
    private static final int BLOCK = 4;

    /** Below the range from which the kernel picks source ports, so that it gives none of ours away. */
    private static final AtomicInteger NEXT =
            new AtomicInteger(BLOCK * ThreadLocalRandom.current().nextInt(3000, 7500));

    private Ports() {}

    /** An even port that is free for UDP and TCP, as are the next three, which RTCP and the like take unasked. */
    public static int free() {
        Set<Integer> bound = bound();
        return IntStream.generate(() -> NEXT.getAndAdd(BLOCK))
                .filter(first -> IntStream.range(first, first + BLOCK).noneMatch(bound::contains))
                .findFirst()
                .orElseThrow();
    }

    public static void awaitBound(int port, Object owner) {
        Await.until(() -> assertThat(bound()).as("ports bound, for %s", owner).contains(port));
    }

    private static Set<Integer> bound() {
        return Stream.of("udp", "udp6", "tcp", "tcp6")
                .map(table -> Path.of("/proc/net", table))
                .filter(Files::exists)
                .flatMap(Ports::sockets)
                .map(line -> Integer.parseInt(line.trim().split("[ :]+")[2], 16))
                .collect(Collectors.toSet());
    }

    private static Stream<String> sockets(Path table) {
        try {
            return Files.readAllLines(table).stream().skip(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
