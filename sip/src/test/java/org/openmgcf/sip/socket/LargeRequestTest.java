package org.openmgcf.sip.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.session.Ending;
import org.openmgcf.sip.session.Session;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

/** A request over 1,300 octets for a UDP peer (RFC 3261 18.1.1). */
class LargeRequestTest extends SocketFixture {
    private static final Headers BULK = Headers.of("Subject", "x".repeat(1300));

    @Test
    void goesOverTcpAndItsCallCompletes() throws Exception {
        InetSocketAddress callee;
        try (DatagramSocket udp = new DatagramSocket(null);
                var tcp = new Socket()) {
            callee = bindToOnePort(udp, tcp);
        }
        listen(new Listener(new Endpoint(Protocol.UDP, callee)), new Listener(new Endpoint(Protocol.TCP, callee)));
        Session session = callWithBulk(callee);
        assertThat(nextEvent()).isInstanceOf(SipRequest.class);
        thread.runAndWait(() -> session.hangUp(Headers.NONE));

        assertThat(nextEvent()).isInstanceOf(Ending.Bye.class);
        assertThat(tapped.get(0).carrier()).isEqualTo(WireMessage.Carrier.TCP);
        assertThat(new String(tapped.get(0).octets().toArray(), StandardCharsets.UTF_8))
                .startsWith("INVITE ")
                .contains("Via: SIP/2.0/TCP ");
    }

    @Test
    void goesOverUdpIfTheConnectionIsRefusedAndSoDoesTheNext() throws IOException {
        try (DatagramSocket udp = new DatagramSocket(null);
                var notListening = new Socket()) {
            InetSocketAddress callee = bindToOnePort(udp, notListening);
            callWithBulk(callee);
            assertThat(receive(udp)).startsWith("INVITE ").contains("Via: SIP/2.0/UDP ");

            thread.runAndWait(() -> invite(new Endpoint(Protocol.UDP, callee), BULK));
            assertThat(thread.ask(transport::connectionCount)).isZero();
            assertThat(count(Counter.SIP_TRANSPORT_FAILED)).isOne();
            assertThat(events).isEmpty();
        }
    }

    private Session callWithBulk(InetSocketAddress callee) throws IOException {
        listen(new Listener(anyPort(Protocol.UDP, LOOPBACK)), new Listener(anyPort(Protocol.TCP, LOOPBACK)));
        return thread.ask(() -> invite(new Endpoint(Protocol.UDP, callee), BULK));
    }

    private static InetSocketAddress bindToOnePort(DatagramSocket udp, Socket tcp) throws IOException {
        tcp.bind(new InetSocketAddress(LOOPBACK, 0));
        udp.bind(tcp.getLocalSocketAddress());
        return (InetSocketAddress) tcp.getLocalSocketAddress();
    }
}
