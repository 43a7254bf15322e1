package org.openmgcf.sip.socket;

import io.netty.buffer.ByteBufAllocator;
import io.netty.handler.ssl.ClientAuth;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslProvider;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.openmgcf.sip.tls.TlsSettings;

/** Makes the TLS handler of each connection. Signatures and certificates are checked on a thread of its own. */
final class Handshakes {
    private static final List<String> VERSIONS = List.of("TLSv1.3", "TLSv1.2");

    /** Each connection has at most one task waiting, and the thread ends when it is idle. */
    private final Executor worker = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), new DefaultThreadFactory("tls", true));

    private final SslContext server;
    private final SslContext client;

    Handshakes(TlsSettings settings) throws SSLException {
        boolean required = settings.clientCertificates() == TlsSettings.ClientCertificates.REQUIRED;
        server = build(
                SslContextBuilder.forServer(settings.key(), settings.chain())
                        .clientAuth(required ? ClientAuth.REQUIRE : ClientAuth.OPTIONAL),
                settings);
        client = build(
                SslContextBuilder.forClient()
                        .keyManager(settings.key(), settings.chain())
                        .endpointIdentificationAlgorithm("HTTPS"),
                settings);
        // The first ClientHello loads the JDK's ciphers, which would stall the call thread.
        client.newEngine(ByteBufAllocator.DEFAULT).beginHandshake();
    }

    SslHandler asServer() {
        return limited(server.newHandler(ByteBufAllocator.DEFAULT, worker));
    }

    /** @param identity the name or literal address that the peer's certificate must bear */
    SslHandler asClient(String identity, int port) {
        return limited(client.newHandler(ByteBufAllocator.DEFAULT, identity, port, worker));
    }

    private static SslContext build(SslContextBuilder builder, TlsSettings settings) throws SSLException {
        if (!settings.trusted().isEmpty()) {
            builder.trustManager(settings.trusted());
        }
        return builder.sslProvider(SslProvider.JDK).protocols(VERSIONS).build();
    }

    private static SslHandler limited(SslHandler handler) {
        handler.setHandshakeTimeoutMillis(TlsSettings.HANDSHAKE_TIME.toMillis());
        return handler;
    }
}
