package org.openmgcf.core;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.random.RandomGenerator;

/** {@link SecureRandom}, asked for many numbers at once, because each request takes a lock and runs a digest. */
final class BufferedRandom implements RandomGenerator {
    private static final int OCTETS = 1024;

    private final SecureRandom source = new SecureRandom();
    private final ByteBuffer unused = ByteBuffer.allocate(OCTETS).position(OCTETS);

    @Override
    public synchronized long nextLong() {
        if (!unused.hasRemaining()) {
            source.nextBytes(unused.clear().array());
        }
        return unused.getLong();
    }
}
