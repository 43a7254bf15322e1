package org.openmgcf.sip.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.directory.PeerAddress;
import org.openmgcf.sip.directory.Server;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.transport.Protocol;

class DnsLocatorTest {
    private NameServer dns;
    private DnsLocator locator;

    @BeforeEach
    void start() throws IOException {
        dns = new NameServer();
        locator = new DnsLocator(Runnable::run, List.of(dns.address()));
        dns.host("ims.test", "127.0.0.1");
    }

    @AfterEach
    void stop() {
        locator.close();
        dns.close();
    }

    @Test
    void aNameWithAPortGivesItsAddressesOfBothFamiliesAndIgnoresSrv() throws Exception {
        dns.host("ims.test", "::1");
        dns.service("_sip._udp.", "ims.test", 1, 1, 5090, "a");

        assertThat(locate(Protocol.UDP, new HostPort("ims.test", OptionalInt.of(5070))))
                .isEqualTo("0 0 [udp://127.0.0.1:5070, udp://[::1]:5070]");
    }

    @Test
    void aNameWithoutAPortGivesTheServersThatHaveAnAddress() throws Exception {
        dns.service("_sips._tcp.", "ims.test", 20, 0, 5063, "b");
        dns.service("_sips._tcp.", "ims.test", 10, 60, 5062, "a");
        dns.service("_sips._tcp.", "ims.test", 10, 40, 5062, "gone");
        dns.host("a.ims.test", "127.0.0.2");
        dns.host("b.ims.test", "127.0.0.3");

        assertThat(locate(Protocol.TLS, HostPort.of("ims.test")))
                .isEqualTo("10 60 [tls://127.0.0.2:5062]; 20 0 [tls://127.0.0.3:5063]");
    }

    @Test
    void withoutSrvRecordsTheNameItselfHasTheDefaultPort() throws Exception {
        assertThat(locate(Protocol.TLS, HostPort.of("ims.test"))).isEqualTo("0 0 [tls://127.0.0.1:5061]");
    }

    @Test
    void aServerFailureIsNotTakenForTheLackOfSrvRecords() throws Exception {
        dns.failsServiceQueries = true;
        assertThat(locate(Protocol.UDP, HostPort.of("ims.test"))).startsWith("the name server failed");
    }

    @Test
    void anUnknownNameAndAServiceThatIsNotOfferedHaveNoAddress() throws Exception {
        dns.service("_sip._tcp.", "ims.test", 0, 0, 5060, "");

        assertThat(locate(Protocol.TCP, HostPort.of("ims.test"))).isEqualTo("DNS has no address for it");
        assertThat(locate(Protocol.TCP, HostPort.of("other.test"))).isEqualTo("DNS has no address for it");
    }

    private String locate(Protocol protocol, HostPort name) throws Exception {
        var result = new CompletableFuture<String>();
        locator.locate(
                new PeerAddress(protocol, name), servers -> result.complete(describe(servers)), result::complete);
        return result.get(20, TimeUnit.SECONDS);
    }

    private static String describe(List<Server> servers) {
        return servers.stream()
                .map(server -> server.priority() + " " + server.weight() + " " + server.endpoints())
                .collect(Collectors.joining("; "));
    }
}
