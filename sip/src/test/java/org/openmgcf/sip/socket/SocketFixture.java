package org.openmgcf.sip.socket;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.TelUri;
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
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

/** User agents on real sockets, which answer every call. */
abstract class SocketFixture implements SipApplication, SessionListener {
    static final InetAddress LOOPBACK = NetUtil.LOCALHOST4;
    static final int PATIENCE_MILLIS = 20_000;

    final CallThread thread = new CallThread("test");
    final List<WireMessage> tapped = new CopyOnWriteArrayList<>();
    final Environment environment = Environment.live(thread, message -> this.tap.onMessage(message));
    final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    volatile Tap tap = tapped::add;
    volatile Predicate<InetAddress> peers = host -> true;
    SocketTransport transport;
    UserAgent agent;

    @Override
    public boolean isPeer(InetAddress host) {
        return peers.test(host);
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

    @AfterEach
    void close() {
        thread.close();
    }

    Endpoint listen(Protocol protocol, InetAddress host) throws IOException {
        return listen(new Listener(anyPort(protocol, host)));
    }

    Endpoint listen(Listener... listeners) throws IOException {
        transport = SocketTransport.open(thread, environment, List.of(listeners));
        agent = thread.ask(() -> new UserAgent(environment, transport, SipSettings.DEFAULT, this));
        return transport.endpoints().get(0);
    }

    Session invite(Endpoint peer) {
        return invite(peer, Headers.NONE);
    }

    Session invite(Endpoint peer, Headers headers) {
        NameAddress anyone = NameAddress.of(TelUri.of("+1"));
        return agent.invite(peer, anyone.uri(), anyone, anyone, headers, Body.NONE, this);
    }

    long count(Counter counter) {
        return thread.ask(() -> environment.counters().get(counter));
    }

    Object nextEvent() throws InterruptedException {
        return events.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }

    static Endpoint anyPort(Protocol protocol, InetAddress host) {
        return new Endpoint(protocol, new InetSocketAddress(host, 0));
    }

    static String options(int length) {
        return """
                OPTIONS sip:gw.example SIP/2.0
                Via: SIP/2.0/UDP peer.example;rport;branch=z9hG4bK1
                From: <sip:peer.example>;tag=1
                To: <sip:gw.example>
                Call-ID: 1
                CSeq: 1 OPTIONS
                Content-Length: %d

                """.formatted(length).replace("\n", "\r\n");
    }

    static String exchange(DatagramSocket socket, String request) throws IOException {
        socket.send(new DatagramPacket(request.getBytes(StandardCharsets.UTF_8), request.length()));
        return receive(socket);
    }

    static String receive(DatagramSocket socket) throws IOException {
        var datagram = new DatagramPacket(new byte[4000], 4000);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.receive(datagram);
        return new String(datagram.getData(), 0, datagram.getLength(), StandardCharsets.UTF_8);
    }

    static Socket connect(Endpoint endpoint) throws IOException {
        var socket = new Socket(endpoint.host(), endpoint.address().getPort());
        socket.setSoTimeout(PATIENCE_MILLIS);
        return socket;
    }

    static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    static String readToEnd(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
