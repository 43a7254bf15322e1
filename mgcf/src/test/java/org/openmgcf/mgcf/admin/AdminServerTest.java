package org.openmgcf.mgcf.admin;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.mgcf.config.AdminConfig;

class AdminServerTest {
    private static final int PATIENCE_MILLIS = 60_000;
    private static final byte[] LARGE = new byte[Clients.MAX_UNREAD_OCTETS / 2 + 1];

    private final List<Socket> clients = new ArrayList<>();
    private AdminServer server;

    @AfterEach
    void close() throws IOException {
        server.close();
        for (Socket client : clients) {
            client.close();
        }
    }

    @Test
    void pagesAreServedWhileEveryWorkerOfTheApiHangs() throws IOException {
        var disk = new CompletableFuture<Response>();
        start(request -> disk.join());
        for (int command = 0; command < 10; command++) {
            asks("GET /api/hang HTTP/1.1\r\n\r\n");
        }

        assertThat(text(asks("GET /health/ready HTTP/1.1\r\n\r\n")))
                .startsWith("HTTP/1.1 200")
                .endsWith("\r\n\r\npage");

        disk.complete(Response.text(HttpResponseStatus.OK, "done"));
        assertThat(text(clients.get(0))).endsWith("\r\n\r\ndone");
    }

    @Test
    void anUnreadResponseGivesWayToANewerOneWhichArrivesWhole() throws IOException {
        start(request -> new Response(HttpResponseStatus.OK, "text/plain", LARGE));
        Socket deaf = asks("GET /api/large HTTP/1.1\r\n\r\n");
        assertThat(deaf.getInputStream().read()).isEqualTo('H');
        assertThat(asks("GET /api/large HTTP/1.1\r\n\r\n").getInputStream().read())
                .isEqualTo('H');

        assertThat(lengthFrom(asks("GET /api/large HTTP/1.1\r\n\r\n"))).isGreaterThan(LARGE.length);
        assertThat(lengthFrom(deaf)).isLessThan(LARGE.length);
    }

    @Test
    void aFailedExpectationEndsItsConnection() throws IOException {
        start(request -> Response.text(HttpResponseStatus.OK, "api"));

        assertThat(text(asks("GET / HTTP/1.1\r\nExpect: x\r\n\r\n".repeat(3)))).containsOnlyOnce("HTTP/1.1 417");
    }

    @Test
    void headGetsTheLengthAndNoBody() throws IOException {
        start(request -> Response.text(HttpResponseStatus.OK, "api"));

        assertThat(text(asks("HEAD / HTTP/1.1\r\n\r\n")))
                .contains("content-length: 4")
                .endsWith("\r\n\r\n");
    }

    private void start(Function<Request, Response> api) throws IOException {
        var config = new AdminConfig(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Optional.empty(), Optional.empty());
        server = AdminServer.start(config, request -> Response.text(HttpResponseStatus.OK, "page"), api);
    }

    private Socket asks(String request) throws IOException {
        var client = new Socket();
        clients.add(client);
        client.setReceiveBufferSize(1 << 18);
        client.setSoTimeout(PATIENCE_MILLIS);
        client.connect(server.address());
        client.getOutputStream().write(request.getBytes(US_ASCII));
        return client;
    }

    private static String text(Socket client) throws IOException {
        return new String(client.getInputStream().readAllBytes(), US_ASCII);
    }

    private static long lengthFrom(Socket client) throws IOException {
        return client.getInputStream().transferTo(OutputStream.nullOutputStream());
    }
}
