package org.openmgcf.sigtran;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sigtran.TestNode.link;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DATA;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DAUD;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ERR;
import static org.openmgcf.sigtran.mtp.RecordingUser.rlc;

import com.sun.nio.sctp.MessageInfo;
import com.sun.nio.sctp.SctpChannel;
import com.sun.nio.sctp.SctpServerChannel;
import com.sun.nio.sctp.SctpStandardSocketOptions;
import com.sun.nio.sctp.SctpStandardSocketOptions.InitMaxStreams;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sigtran.m3ua.codec.M3uaException;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;
import org.openmgcf.sigtran.transport.Endpoint;
import org.openmgcf.sigtran.transport.Transport;
import org.openmgcf.sigtran.transport.TransportAddress;

/** The SCTP transport, against itself and against the JDK's bare sockets. {@link KernelSctpIT} runs these. */
class SctpScenarios extends TransportContract {
    @Override
    Transport transport() {
        return Transport.SCTP;
    }

    @ParameterizedTest
    @CsvSource({"100, 16", "5, 4", "2, 1"})
    void sendsManagementOnStreamZeroAndDataOnTheStreamOfItsSls(int allowedStreams, int dataStreams) throws Exception {
        try (SctpServerChannel server = server(allowedStreams);
                TestNode gateway = gatewayOf(server);
                SctpChannel stp = server.accept()) {
            assertThat(expect(stp, ASPUP)).isZero();
            send(stp, M3uaMessage.of(ASPUP_ACK).encode());
            assertThat(expect(stp, ASPAC)).isZero();
            send(stp, M3uaMessage.of(ASPAC_ACK).encode());
            assertThat(expect(stp, DAUD)).isZero();

            for (int cic = 0; cic < 32; cic++) {
                gateway.transfer(rlc(1, 2, cic));
                assertThat(expect(stp, DATA)).isEqualTo(1 + cic % dataStreams);
            }
        }
    }

    @Test
    void explainsThatOneStreamIsTooFew() throws Exception {
        try (SctpServerChannel server = server(1);
                TestNode gateway = gatewayOf(server)) {
            gateway.awaitLinks(links -> links.get(0).detail().contains("raise its number of inbound streams"));
        }
    }

    @Test
    void refusesAnOversizedMessageAndReadsTheNext() throws Exception {
        try (TestNode exchange = listener(0);
                SctpChannel asp = SctpChannel.open(exchange.address().primary(), 2, 2)) {
            send(asp, Octets.copyOf(Arrays.copyOf(M3uaMessage.of(ASPUP).encode().toArray(), 100_000)));
            expect(asp, ERR);

            send(asp, M3uaMessage.of(ASPUP).encode());

            expect(asp, ASPUP_ACK);
            assertThat(exchange.count(Counter.M3UA_MALFORMED)).isOne();
        }
    }

    @Test
    void offersAllItsAddressesInBothRolesAndTriesEachOfThePeers() throws Exception {
        var endpoint = Endpoint.listen(address(0, "127.0.0.2", "127.0.0.3"));
        try (var exchange = new TestNode(2, 1, link(transport(), endpoint));
                SctpChannel asp = SctpChannel.open(exchange.address().primary(), 2, 2)) {
            assertThat(hostsOf(asp)).containsExactlyInAnyOrder("127.0.0.2", "127.0.0.3");
        }
        try (SctpServerChannel server = server(17)) {
            var remote = address(portOf(server), "127.0.0.9", "127.0.0.1");
            var local = address(0, "127.0.0.4", "127.0.0.5");
            try (var gateway = new TestNode(1, 2, link(transport(), Endpoint.connect(remote, local)));
                    SctpChannel stp = server.accept()) {
                expect(stp, ASPUP);
                assertThat(hostsOf(stp)).containsExactlyInAnyOrder("127.0.0.4", "127.0.0.5");
                assertThat(gateway.mtp.links().get(0).detail()).contains("127.0.0.1");
            }
        }
    }

    private static SctpServerChannel server(int inboundStreams) throws IOException {
        return SctpServerChannel.open()
                .setOption(SctpStandardSocketOptions.SCTP_INIT_MAXSTREAMS, InitMaxStreams.create(inboundStreams, 2))
                .bind(TransportAddress.loopback(0).primary());
    }

    private static int portOf(SctpServerChannel server) throws IOException {
        return ((InetSocketAddress) server.getAllLocalAddresses().iterator().next()).getPort();
    }

    private TestNode gatewayOf(SctpServerChannel server) throws IOException {
        return new TestNode(1, 2, link(transport(), Endpoint.connect(TransportAddress.loopback(portOf(server)))));
    }

    private static TransportAddress address(int port, String first, String second) throws IOException {
        return new TransportAddress(List.of(InetAddress.getByName(first), InetAddress.getByName(second)), port);
    }

    private static Stream<String> hostsOf(SctpChannel channel) throws IOException {
        return channel.getRemoteAddresses().stream().map(address -> ((InetSocketAddress) address).getHostString());
    }

    private static void send(SctpChannel channel, Octets message) throws IOException {
        channel.send(
                ByteBuffer.wrap(message.toArray()),
                MessageInfo.createOutgoing(null, 0).payloadProtocolID(3));
    }

    /** Returns the stream that the message came on. */
    private static int expect(SctpChannel channel, MessageType type) throws IOException, M3uaException {
        var buffer = ByteBuffer.allocate(1000);
        MessageInfo info = channel.receive(buffer, null, null);
        assertThat(M3uaMessage.decode(Octets.copyOf(buffer.array()).slice(0, info.bytes()))
                        .type())
                .isEqualTo(type);
        assertThat(info.payloadProtocolID()).isEqualTo(3);
        assertThat(info.isUnordered()).isFalse();
        return info.streamNumber();
    }
}
