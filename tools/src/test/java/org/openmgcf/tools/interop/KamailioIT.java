package org.openmgcf.tools.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.mgcf.GatewayServer;
import org.openmgcf.mgcf.admin.GatewayStatus;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.sip.session.Usage;
import org.openmgcf.testkit.Program;

/**
 * SIPp calls through Kamailio into one gateway, over ISUP to a second, and through Kamailio again to another SIPp. So
 * each call crosses the proxy in both directions.
 */
class KamailioIT {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final int CALLS = 10;

    @TempDir
    Path folder;

    private final Map<String, Object> values = new HashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"udp", "tcp", "tls"})
    void callsPassBothWaysThroughARecordRoutingProxy(String transport) throws IOException {
        values.putAll(Map.of("transport", transport, "folder", folder));
        choosePorts("proxy", "proxy-tls", "inbound", "outbound", "caller", "callee", "m3ua", "dns");
        values.put("peer", values.get(transport.equals("tls") ? "proxy-tls" : "proxy"));
        makeCertificate("gateway", "IP:127.0.0.1");
        // It bears no address, although Record-Route gives one.
        makeCertificate("proxy", "DNS:localhost");

        try (Program proxy = start("kamailio -DD -E -Y . -w . -f " + copy("kamailio.cfg"))) {
            await(() -> accepts("proxy-tls"), proxy::toString);
            try (GatewayServer outbound = gateway("outbound", 2, 1, "listen");
                    GatewayServer inbound = gateway("inbound", 1, 2, "remote")) {
                List<GatewayServer> gateways = List.of(inbound, outbound);
                awaitAll(gateways, status -> status.ready() && isIdle(status));
                makeCalls(proxy);
                awaitAll(gateways, status -> isIdle(status) && status.sip().equals(Usage.NONE));
            }
        }
    }

    private void makeCalls(Program proxy) throws IOException {
        String sipp = "sipp -nostdin -i 127.0.0.1 -bind_local -ci 127.0.0.1 -m " + CALLS
                + " -timeout 20s -timeout_error -sf ";
        try (Program callee = start(sipp + copy("callee.xml") + " -p ${callee}");
                Program caller = start(sipp + copy("caller.xml") + " -p ${caller} 127.0.0.1:${proxy}")) {
            assertThat(List.of(caller.awaitExit(PATIENCE), callee.awaitExit(PATIENCE)))
                    .as("%s%n%s%n%s", caller, callee, proxy)
                    .containsOnly(0);
        }
    }

    /** The hosts file has the peer's name. The name server is there so that no query could leave this host. */
    private GatewayServer gateway(String name, int pointCode, int farPointCode, String role) throws IOException {
        String yaml = """
                sip:
                  listen: ["${transport}://127.0.0.1:${%s}"]
                  domain: ims.test
                  name-servers: ["127.0.0.1:${dns}"]
                  tls: {certificate: gateway.pem, key: gateway.key, trust: proxy.pem, client-certificates: required}
                  peers: [{name: ims, address: "${transport}://localhost:${peer}", probe: 1min}]
                ss7:
                  point-code: %d
                  links: [{name: link, transport: tcp, ipsp: true, %s: "127.0.0.1:${m3ua}"}]
                trunks:
                  - {name: pstn, point-code: %d, circuits: 1-15, media: {address: 127.0.0.1, first-port: 40000}}
                numbering: {country-code: 49}
                routes: [{from: ims, to: pstn}, {from: pstn, to: ims}]
                timers: {sip-t1: 100ms}
                """.formatted(name, pointCode, role, farPointCode);
        return GatewayServer.start(
                GatewayConfig.load(Files.writeString(folder.resolve(name + ".yaml"), fill(yaml))), Tap.NONE);
    }

    private static boolean isIdle(GatewayStatus status) {
        GatewayStatus.TrunkStatus trunk = status.trunks().get(0);
        return status.calls() == 0 && trunk.free() == 15 && trunk.mediaConnections() == 0;
    }

    private void makeCertificate(String name, String subjectAltName) {
        try (Program openssl = start("openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=" + name
                + " -addext subjectAltName=" + subjectAltName + " -keyout " + name + ".key -out " + name + ".pem")) {
            openssl.awaitSuccess(PATIENCE);
        }
    }

    /** All are held until the last is chosen, so that they differ. */
    private void choosePorts(String... names) throws IOException {
        var held = new ArrayList<ServerSocket>();
        for (String name : names) {
            var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
            held.add(socket);
            values.put(name, socket.getLocalPort());
        }
        for (ServerSocket socket : held) {
            socket.close();
        }
    }

    private boolean accepts(String port) {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), (int) values.get(port))) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private Program start(String command) {
        return Program.start(folder, List.of(fill(command).split(" ")));
    }

    private String copy(String resource) throws IOException {
        try (InputStream input = KamailioIT.class.getResourceAsStream(resource)) {
            Files.writeString(folder.resolve(resource), fill(new String(input.readAllBytes(), StandardCharsets.UTF_8)));
        }
        return resource;
    }

    private String fill(String template) {
        String text = template;
        for (Map.Entry<String, Object> value : values.entrySet()) {
            text = text.replace("${" + value.getKey() + "}", value.getValue().toString());
        }
        return text;
    }

    private static void awaitAll(List<GatewayServer> gateways, Predicate<GatewayStatus> condition) {
        for (GatewayServer gateway : gateways) {
            await(() -> condition.test(gateway.status()), () -> gateway.status().toString());
        }
    }

    private static void await(BooleanSupplier condition, Supplier<String> state) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                fail(state);
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }
}
