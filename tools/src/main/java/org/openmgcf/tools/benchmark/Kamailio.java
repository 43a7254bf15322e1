package org.openmgcf.tools.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.StringSubstitutor;

/** Kamailio as a stateful proxy with dialogs, before a SIPp that answers. */
final class Kamailio implements Subject {
    private static final int SHARED_MEGABYTES = 2048;
    /** Its transactions linger this long. */
    private static final Duration WAIT_TIMER = Duration.ofSeconds(5);

    private final Lab lab;
    private final int port = Lab.freePort();
    private final Child callee;
    private final Child proxy;

    Kamailio(Lab lab, int workers) {
        this.lab = lab;
        int calleePort = Lab.freePort();
        callee = Sipp.answer(lab, Scenario.CALLEE, calleePort);
        Path script = lab.write(
                "kamailio.cfg",
                StringSubstitutor.replace(template(), Map.of("children", workers, "port", port, "callee", calleePort)));
        // Debian keeps it out of an ordinary user's PATH.
        Path installed = Path.of("/usr/sbin/kamailio");
        proxy = lab.start(
                Files.exists(installed) ? installed : "kamailio",
                "-DD",
                "-E",
                "-Y",
                ".",
                "-w",
                ".",
                "-x",
                "tlsf",
                "-m",
                SHARED_MEGABYTES,
                "-f",
                script);
        proxy.awaitUdpPort(port);
    }

    @Override
    public Outcome offer(Load load) {
        return Sipp.call(lab, Scenario.CALLER, port, "+493010", load).awaitEnd();
    }

    @Override
    public CpuTime cpuTime() {
        return proxy.cpuTime();
    }

    @Override
    public void settle() {
        Lab.pause(WAIT_TIMER);
    }

    @Override
    public void close() {
        proxy.close();
        callee.close();
    }

    private static String template() {
        try (InputStream text = Objects.requireNonNull(Kamailio.class.getResourceAsStream("kamailio.cfg"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
