package org.openmgcf.mgcf.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.mgcf.config.yaml.ConfigException;
import org.openmgcf.sip.directory.PeerAddress;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.testkit.Program;

class SipConfigTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            udp://127.0.0.1:5060 | tls://127.0.0.1                         | sip.tls: is missing                    | certificate: gateway.pem
            domain:              | tls: {certificate: a.pem}\\n  domain:   | sip.tls.certificate: FOLDER/a.pem does | Correct the path.
            domain:              | tls: {certificate: gw.yaml}\\n  domain: | gw.yaml holds no certificate           | BEGIN CERTIFICATE
            domain:              | session-timer: 60s\\n  domain:          | sip.session-timer: "60s" is not        | 30min, or off
            - name: ims          | - name: ims\\n      probe: 5ms          | sip.peers[0].probe: "5ms" is not       | 30s, or off
            udp://127.0.0.1:5070 | udp://127.0.0.256                       | is not a peer's address                | udp://192.0.2.1:5060
            udp://127.0.0.1:5070 | udp://ims.test:0                        | is not a peer's address                | udp://192.0.2.1:5060
            udp://127.0.0.1:5070 | tls://ims.test                          | no listener has this peer's protocol   | Add a tls://
            """)
    void mistakeIsNamedWithItsLineAndRemedy(String right, String wrong, String complaint, String remedy) {
        assertThatThrownBy(() -> load(example().replace(right, wrong.translateEscapes())))
                .isInstanceOf(ConfigException.class)
                .hasMessageFindingMatch("gw.yaml:[0-9]+: sip")
                .hasMessageContaining(complaint.replace("FOLDER", folder.toString()))
                .hasMessageContaining(remedy);
    }

    @Test
    void peersNameIsKeptUnresolved() throws IOException {
        SipConfig sip = load(example()
                .replace("udp://127.0.0.1:5070", "udp://ims.test")
                .replace("domain:", "name-servers: [127.0.0.1, \"[::1]:5353\"]\n  domain:"));

        assertThat(sip.peers().get(0).address()).isEqualTo(new PeerAddress(Protocol.UDP, HostPort.of("ims.test")));
        assertThat(sip.nameServers())
                .containsExactly(new InetSocketAddress("127.0.0.1", 53), new InetSocketAddress("::1", 5353));
    }

    private SipConfig load(String yaml) throws IOException {
        return GatewayConfig.load(Files.writeString(folder.resolve("gw.yaml"), yaml))
                .sip();
    }

    private static String example() throws IOException {
        return Files.readString(Program.projectFile("config/gateway.yaml"));
    }
}
