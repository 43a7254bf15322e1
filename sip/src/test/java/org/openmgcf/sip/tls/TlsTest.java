package org.openmgcf.sip.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import io.netty.util.NetUtil;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.BadInput;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.session.Ending;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Session;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.session.SipApplication;
import org.openmgcf.sip.session.SipSettings;
import org.openmgcf.sip.session.UserAgent;
import org.openmgcf.sip.socket.Listener;
import org.openmgcf.sip.socket.SocketTransport;
import org.openmgcf.sip.tls.TlsSettings.ClientCertificates;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;
import org.slf4j.LoggerFactory;

class TlsTest implements SipApplication, SessionListener {
    private static final String NAME = "ims.test";
    private static final X509Bundle AUTHORITY = authority();
    private static final X509Bundle NAMED = issue(AUTHORITY, builder -> builder.addSanDnsName(NAME));

    private final CallThread thread = new CallThread("test");
    private final Environment environment = Environment.live(thread, Tap.NONE);
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger(BadInput.class);
    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            log.add(event.getFormattedMessage());
        }
    };
    private volatile Optional<String> configuredName = Optional.of(NAME);
    private UserAgent agent;

    @Override
    public boolean isPeer(InetAddress host) {
        return true;
    }

    @Override
    public Optional<String> nameOf(Endpoint peer) {
        return configuredName;
    }

    @Override
    public SessionListener onInvite(IncomingSession session) {
        session.accept(Headers.NONE, Body.NONE);
        return this;
    }

    @Override
    public void onConfirmed(SipRequest ack) {
        events.add(ack);
    }

    @Override
    public void onEnded(Ending ending) {
        events.add(ending);
    }

    @BeforeEach
    void watchTheLog() {
        appender.start();
        logger.setLevel(ch.qos.logback.classic.Level.WARN);
        logger.addAppender(appender);
    }

    @AfterEach
    void close() {
        thread.close();
        logger.detachAppender(appender);
        logger.setLevel(null);
    }

    @Test
    void carriesACallWithCertificatesInBothDirections() throws Exception {
        Session session = call(listen(NAMED, ClientCertificates.REQUIRED), NAMED);
        assertThat(next(events)).isInstanceOf(SipRequest.class);

        thread.runAndWait(() -> session.hangUp(Headers.NONE));
        assertThat(next(events)).isInstanceOf(Ending.Bye.class);
        assertThat(log).isEmpty();
    }

    @Test
    void aPeerWithoutANameMustShowItsAddress() throws Exception {
        configuredName = Optional.empty();
        call(
                listen(issue(AUTHORITY, builder -> builder.addSanIpAddress("127.0.0.1")), ClientCertificates.OPTIONAL),
                NAMED);
        assertThat(next(events)).isInstanceOf(SipRequest.class);

        expectRefusal(NAMED, "is for another host");
    }

    @Test
    void refusesACertificateForAnotherName() throws Exception {
        expectRefusal(issue(AUTHORITY, builder -> builder.addSanDnsName("other.test")), "is for another host");
    }

    @Test
    void refusesACertificateOfAnUnknownAuthority() throws Exception {
        expectRefusal(issue(authority(), builder -> builder.addSanDnsName(NAME)), "not from a trusted authority");
    }

    @Test
    void refusesAnExpiredCertificate() throws Exception {
        Instant past = Instant.now().minusSeconds(60);
        expectRefusal(issue(AUTHORITY, builder -> builder.addSanDnsName(NAME).notAfter(past)), "out of date");
    }

    @Test
    void saysWhenThePeerRefusesOurCertificate() throws Exception {
        call(listen(NAMED, ClientCertificates.REQUIRED), issue(authority(), builder -> builder));
        awaitLog("refuses our certificate");
        assertThat(next(events)).isInstanceOf(Ending.TransportError.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
    void aClientWithoutACertificateIsHeardOnlyIfThatIsOptional(String version) throws Exception {
        assertThat(ping(listen(NAMED, ClientCertificates.OPTIONAL), version)).isEqualTo('\r');

        Endpoint strict = listen(NAMED, ClientCertificates.REQUIRED);
        assertThatThrownBy(() -> ping(strict, version)).isInstanceOf(IOException.class);
        awaitLog("showed no certificate");
    }

    @Test
    void closesAConnectionThatSpeaksPlainSipOrNothingAtAll() throws Exception {
        Endpoint listener = listen(NAMED, ClientCertificates.OPTIONAL);
        try (var silent = new Socket(listener.host(), listener.address().getPort());
                var plain = new Socket(listener.host(), listener.address().getPort())) {
            plain.getOutputStream().write("OPTIONS sip:a SIP/2.0\r\n".getBytes(StandardCharsets.US_ASCII));
            awaitLog("does not speak TLS");
            awaitLog("took more than 5 s");
            silent.setSoTimeout(20_000);
            assertThat(silent.getInputStream().readAllBytes()).hasSizeLessThan(20);
        }
    }

    @Test
    void aRefusedConnectionIsNotBlamedOnTls() throws Exception {
        try (var notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(NetUtil.LOCALHOST4, 0));
            call(new Endpoint(Protocol.TLS, (InetSocketAddress) notListening.getLocalSocketAddress()), NAMED);
            assertThat(next(events)).isInstanceOf(Ending.TransportError.class);
        }
        thread.runAndWait(() -> {});
        assertThat(log).singleElement().asString().contains("Cannot connect");
    }

    @Test
    void readsPemFilesAndSaysWhatIsWrongWithThem(@TempDir Path folder) throws Exception {
        Path both = Files.writeString(folder.resolve("both"), NAMED.getPrivateKeyPEM() + NAMED.getCertificatePathPEM());
        Path old = Files.writeString(
                folder.resolve("old"), NAMED.getPrivateKeyPEM().replace("PRIVATE", "EC PRIVATE"));

        assertThat(Pem.certificates(both)).first().isEqualTo(NAMED.getCertificate());
        assertThat(Pem.key(both, NAMED.getCertificate()))
                .isEqualTo(NAMED.getKeyPair().getPrivate());
        assertThatThrownBy(() -> Pem.key(both, AUTHORITY.getCertificate())).hasMessageContaining("is not the key of");
        assertThatThrownBy(() -> Pem.key(old, NAMED.getCertificate())).hasMessageContaining("PKCS #8");
        assertThatThrownBy(() -> Pem.certificates(old)).hasMessageContaining("holds no certificate");
        assertThatThrownBy(() -> Pem.certificates(folder)).hasMessageContaining("cannot be read");
    }

    private void expectRefusal(X509Bundle shown, String words) throws Exception {
        call(listen(shown, ClientCertificates.OPTIONAL), NAMED);
        assertThat(next(events)).isInstanceOf(Ending.TransportError.class);
        awaitLog(words);
        assertThat(environment.counters().get(Counter.SIP_TLS_FAILED)).isPositive();
        assertThat(environment.counters().get(Counter.SIP_FORBIDDEN)).isZero();
    }

    private void awaitLog(String words) throws InterruptedException {
        var lines = new ArrayList<String>();
        while (lines.stream().noneMatch(line -> line.contains(words))) {
            String line = next(log);
            assertThat(line).as("\"%s\" after %s", words, lines).isNotNull();
            lines.add(line);
        }
    }

    private Endpoint listen(X509Bundle identity, ClientCertificates clients) throws IOException {
        var settings = new TlsSettings(
                List.of(identity.getCertificate()),
                identity.getKeyPair().getPrivate(),
                List.of(AUTHORITY.getCertificate()),
                clients);
        var listener = new Listener(new Endpoint(Protocol.TLS, new InetSocketAddress(NetUtil.LOCALHOST4, 0)));
        SocketTransport transport = SocketTransport.open(thread, environment, List.of(listener), Optional.of(settings));
        agent = thread.ask(() -> new UserAgent(environment, transport, SipSettings.DEFAULT, this));
        return transport.endpoints().get(0);
    }

    private Session call(Endpoint callee, X509Bundle identity) throws IOException {
        listen(identity, ClientCertificates.OPTIONAL);
        NameAddress anyone = NameAddress.of(SipUri.secure(HostPort.of(NAME)));
        return thread.ask(() -> agent.invite(callee, anyone.uri(), anyone, anyone, Headers.NONE, Body.NONE, this));
    }

    private static int ping(Endpoint listener, String version) throws Exception {
        SSLContext context = SSLContext.getInstance(version);
        context.init(null, new TrustManager[] {AUTHORITY.toTrustManager()}, null);
        try (Socket socket = context.getSocketFactory()
                .createSocket(listener.host(), listener.address().getPort())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream().write("\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            return new DataInputStream(socket.getInputStream()).readByte();
        }
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        return queue.poll(20, TimeUnit.SECONDS);
    }

    private static X509Bundle authority() {
        return assertDoesNotThrow(
                new CertificateBuilder().subject("CN=Authority").setIsCertificateAuthority(true)::buildSelfSigned);
    }

    private static X509Bundle issue(X509Bundle authority, UnaryOperator<CertificateBuilder> details) {
        return assertDoesNotThrow(
                () -> details.apply(new CertificateBuilder().subject("CN=Peer")).buildIssuedBy(authority));
    }
}
