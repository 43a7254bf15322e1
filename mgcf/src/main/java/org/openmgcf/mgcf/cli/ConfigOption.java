package org.openmgcf.mgcf.cli;

import java.nio.file.Path;
import org.openmgcf.mgcf.config.GatewayConfig;
import picocli.CommandLine.Option;

/** The {@code --config} that several commands take. */
public final class ConfigOption {
    @Option(
            names = {"-c", "--config"},
            required = true,
            paramLabel = "FILE",
            description = "The gateway's configuration.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    public GatewayConfig load() {
        return GatewayConfig.load(file);
    }
}
