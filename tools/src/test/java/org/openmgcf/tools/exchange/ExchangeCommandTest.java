package org.openmgcf.tools.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.mgcf.GatewayServer;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.tools.ToolsCommand;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExchangeCommandTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --quiet                                       | several point codes. Give --trunk with one of: pstn, other
            --trunk third                                 | No trunk is named third
            --trunk pstn --call alice                     | is not a telephone number
            --trunk pstn --call 1 --count 0               | --count must be at least 1
            --trunk pstn --call 1 --rate 0                | --rate must be at least
            --trunk pstn --count 5                        | --call=NUMBER
            --trunk pstn --audio 127.0.0.1:65534          | Circuit 1 would have port 65536
            --trunk pstn --audio 127.0.0.1:0              | needs a port above 0
            --trunk pstn --answer-after soon              | Write it as 500ms
            --trunk pstn --via 127.0.0.1                  | Write it as 127.0.0.1:2905
            --trunk pstn --via 127.0.0.1:1 --routing-context -1 | must be from 0 to 4294967295
            """)
    void saysWhatIsWrongWithItsOptions(String options, String message) throws IOException {
        String yaml = Configs.yaml(Configs.LINK, Configs.TRUNK + ", " + Configs.trunk("other", 3, "1-2"));

        assertThat(run(yaml, options)).isEqualTo(2);
        assertThat(output.toString()).contains(message);
    }

    @Test
    void exitsWithOneAndNamesTheCauseWhenTheGatewayHasNoRouteForItsCalls() throws IOException {
        int port;
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        String yaml = Configs.yaml("{name: a, transport: tcp, listen: 127.0.0.1:" + port + "}", Configs.TRUNK);

        try (var gateway = GatewayServer.start(GatewayConfig.parse("test", yaml), Tap.NONE)) {
            assertThat(run(yaml, "--call +4930123456 --diverted-from 030777 --count 3 --rate 100"))
                    .isEqualTo(1);
            assertThat(gateway.status().calls()).isZero();
        }
        assertThat(output.toString().lines())
                .contains("ready")
                .anyMatch(line -> line.matches("sent +CIC . IAM .*30123456.*30777.*"))
                .last()
                .asString()
                .matches("placed 3, answered 0, failed 3 \\(cause [0-9]+: 3\\);.* circuits not idle 0");
    }

    private int run(String yaml, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("gateway.yaml"), yaml);
        var writer = new PrintWriter(output);
        return ToolsCommand.commandLine()
                .setOut(writer)
                .setErr(writer)
                .execute(
                        Stream.concat(Stream.of("exchange", "--config", file.toString()), Stream.of(options.split(" ")))
                                .toArray(String[]::new));
    }
}
