package org.openmgcf.mgcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.testkit.Program;

class GatewayServerTest {
    private static GatewayConfig withAdminPort(int port) throws IOException {
        return GatewayConfig.parse(
                "test",
                Files.readString(Program.projectFile("config/gateway.yaml"))
                        .replace(":5060", ":0")
                        .replace("remote: 127.0.0.1:2905", "listen: 127.0.0.1:0")
                        .replace(":8080", ":" + port));
    }

    private static HttpResponse<String> ask(GatewayServer server, String method, String path) throws Exception {
        return ask(server, method, path, "");
    }

    private static HttpResponse<String> ask(GatewayServer server, String method, String path, String body)
            throws Exception {
        var uri = URI.create(
                "http://127.0.0.1:" + server.adminAddress().orElseThrow().getPort() + path);
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void adminInterfaceSaysWhyTheGatewayIsNotReady() throws Exception {
        try (var server = GatewayServer.start(withAdminPort(0), Tap.NONE)) {
            HttpResponse<String> health = ask(server, "GET", "/health/ready");
            assertThat(health.statusCode()).isEqualTo(503);
            assertThat(health.body())
                    .contains("not ready", "link stp-a: down", "trunk pstn: unreachable, 0 circuits free (30 unknown)");
            assertThat(ask(server, "GET", "/metrics").body())
                    .contains(
                            "mgcf_calls 0.0",
                            "mgcf_circuits{state=\"unknown\",trunk=\"pstn\"} 30.0",
                            "mgcf_link_active{link=\"stp-a\"} 0.0")
                    .contains(Stream.of(Counter.values())
                            .map(counter -> counter.metricName() + "_total 0.0")
                            .toList());
            assertThat(ask(server, "GET", "/other").statusCode()).isEqualTo(404);
            assertThat(ask(server, "POST", "/metrics").statusCode()).isEqualTo(405);
        }
    }

    @Test
    void bodyIsReadWholeUpToItsLimit() throws Exception {
        String largest = "%65536s".formatted("{\"cics\": \"99\"}");
        try (var server = GatewayServer.start(withAdminPort(0), Tap.NONE)) {
            assertThat(ask(server, "POST", "/api/trunks/pstn/query", largest).body())
                    .contains("pstn has no CIC 99");
            assertThat(ask(server, "POST", "/api/trunks/pstn/query", largest + " ")
                            .statusCode())
                    .isEqualTo(413);
        }
    }

    @Test
    void takenAdminPortIsNamed() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> GatewayServer.start(withAdminPort(taken.getLocalPort()), Tap.NONE))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(taken.getLocalPort() + " (admin.listen)");
        }
    }
}
