package org.openmgcf.sigtran;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.PROTOCOL_ERROR;
import static org.openmgcf.sigtran.m3ua.codec.Tag.ERROR_CODE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sigtran.m3ua.codec.M3uaException;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.transport.Endpoint;
import org.openmgcf.sigtran.transport.LinkStartException;
import org.openmgcf.sigtran.transport.Transport;
import org.openmgcf.sigtran.transport.TransportAddress;

class TcpTest extends TransportContract {
    @Override
    Transport transport() {
        return Transport.TCP;
    }

    @Test
    void refusesAnOversizedMessageFromItsHeaderAlone() throws IOException, M3uaException {
        try (TestNode exchange = listener(0);
                var socket = new Socket(
                        InetAddress.getLoopbackAddress(), exchange.address().port())) {
            socket.getOutputStream().write(Octets.hex("01000101 00002001").toArray());

            M3uaMessage answer =
                    M3uaMessage.decode(Octets.copyOf(socket.getInputStream().readAllBytes()));

            assertThat(answer.parameters().number(ERROR_CODE)).hasValue(PROTOCOL_ERROR.code());
            assertThat(exchange.count(Counter.M3UA_MALFORMED)).isOne();
        }
    }

    @Test
    void refusesDataWhenThePeerHasStoppedReading() throws IOException, InterruptedException {
        try (var stp = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var gateway = new TestNode(
                        1,
                        2,
                        TestNode.link(transport(), Endpoint.connect(TransportAddress.loopback(stp.getLocalPort()))));
                Socket socket = stp.accept()) {
            socket.getOutputStream()
                    .write(Octets.hex("01000304 00000008 01000403 00000008").toArray());
            gateway.user.next();

            boolean refused = IntStream.range(0, 4000).anyMatch(count -> !gateway.transfer(messageOf(8000)));

            assertThat(refused).isTrue();
            assertThat(gateway.count(Counter.MTP_UNDELIVERED)).isOne();
        }
    }

    @Test
    void isOfferedInPlaceOfSctpOnAHostWithoutIt() {
        assumeFalse(Transport.SCTP.isAvailable());
        LinkSettings link = TestNode.link(Transport.SCTP, Endpoint.listen(TransportAddress.loopback(0)));

        assertThatExceptionOfType(LinkStartException.class)
                .isThrownBy(() -> new TestNode(1, 2, link))
                .withMessageContainingAll("Link peer uses SCTP, but ", "`transport: tcp`");
    }
}
