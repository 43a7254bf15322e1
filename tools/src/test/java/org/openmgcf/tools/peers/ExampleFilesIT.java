package org.openmgcf.tools.peers;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.testkit.KernelSctp;

/**
 * Runs the files in {@code config/} as they are. On a host without SCTP, their fixed ports are on the guest kernel's own
 * loopback. On a host with it, they must be free.
 */
class ExampleFilesIT {
    @ParameterizedTest
    @ValueSource(classes = {OperatorScenarios.class, PairScenarios.class})
    void passesOnAKernelWithSctp(Class<?> scenarios, @TempDir Path folder) {
        System.out.println(KernelSctp.run(scenarios, folder, Duration.ofMinutes(10)));
    }
}
