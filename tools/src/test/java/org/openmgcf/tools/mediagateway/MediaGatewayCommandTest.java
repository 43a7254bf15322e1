package org.openmgcf.tools.mediagateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.tools.ToolsCommand;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MediaGatewayCommandTest {
    private static final String CONFIG = """
            sip:
              listen: [udp://127.0.0.1:0]
              domain: ims.example.net
              peers: [{name: ims, address: "udp://127.0.0.1:5070"}]
            ss7: {point-code: 1, links: [{name: a, transport: tcp, remote: 127.0.0.1:2905}]}
            trunks:
              - {name: fixed, point-code: 2, circuits: 1-2, media: {address: 127.0.0.1, first-port: 40000}}
              - {name: a, point-code: 3, circuits: 1-2, media: {type: h248, gateway: "127.0.0.1:%1$s", endpoint: "a/{cic}"}}
              - {name: b, point-code: 4, circuits: 1-2, media: {type: h248, gateway: "127.0.0.1:%1$s", endpoint: "b/{cic}"}}
            numbering: {country-code: 49}
            routes: [{from: ims, prefix: "+", to: [a]}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --quiet                 | 2 | Two trunks have the same CIC
            --trunk=fixed           | 2 | No trunk named fixed has a media gateway
            --audio=127.0.0.1:65534 | 2 | Lower the first port
            --trunk=a               | 1 | Cannot listen for H248 on 127.0.0.1:
            """)
    void saysWhyItCannotStart(String option, int status, String message, @TempDir Path folder) throws IOException {
        var output = new StringWriter();
        try (var taken = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            Path file = Files.writeString(folder.resolve("gateway.yaml"), CONFIG.formatted(taken.getLocalPort()));

            assertThat(ToolsCommand.commandLine()
                            .setErr(new PrintWriter(output))
                            .execute("media-gateway", "--config", file.toString(), option))
                    .isEqualTo(status);
        }
        assertThat(output.toString()).contains(message);
    }
}
