package org.openmgcf.sigtran.m3ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sigtran.m3ua.Node.settings;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.INVALID_NETWORK_APPEARANCE;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.INVALID_ROUTING_CONTEXT;
import static org.openmgcf.sigtran.m3ua.codec.ErrorCode.UNSUPPORTED_MESSAGE_CLASS;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPDN;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPDN_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPIA;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPIA_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.BEAT;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.BEAT_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DATA;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DAUD;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DAVA;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DEREG_REQ;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ERR;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.REG_REQ;
import static org.openmgcf.sigtran.m3ua.codec.Tag.DIAGNOSTIC_INFORMATION;
import static org.openmgcf.sigtran.m3ua.codec.Tag.HEARTBEAT_DATA;
import static org.openmgcf.sigtran.m3ua.codec.Tag.NETWORK_APPEARANCE;
import static org.openmgcf.sigtran.m3ua.codec.Tag.PROTOCOL_DATA;
import static org.openmgcf.sigtran.m3ua.codec.Tag.ROUTING_CONTEXT;
import static org.openmgcf.sigtran.m3ua.codec.Tag.ROUTING_KEY;
import static org.openmgcf.sigtran.mtp.LinkStatus.State.ACTIVE;
import static org.openmgcf.sigtran.mtp.LinkStatus.State.DOWN;
import static org.openmgcf.sigtran.mtp.RecordingUser.rlc;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.Parameter;
import org.openmgcf.sigtran.m3ua.codec.Parameters;
import org.openmgcf.sigtran.mtp.LinkStatus;

class ConnectingLinkTest {
    private static final Duration T_ACK = Duration.ofSeconds(2);

    private final Node node = new Node(2);

    @AfterEach
    void leavesNothing() {
        node.closeAndCheckNothingIsLeft();
    }

    @Test
    void becomesActiveWithoutAnyNotifyAndCarriesData() {
        ScriptedPeer stp = node.connect(settings().routingContext(7)).accepts();
        assertThat(stp.expects(ASPUP).list()).isEmpty();
        stp.sends(ASPUP_ACK);
        assertThat(stp.expects(ASPAC)).isEqualTo(Parameters.NONE.with(ROUTING_CONTEXT, 7));
        assertThat(node.user.drain()).isEmpty();
        stp.sends(ASPAC_ACK);
        stp.expects(DAUD);

        stp.sends(DATA);
        assertThat(node.mtp.transfer(rlc(1, 2, 0x13))).isTrue();

        assertThat(node.user.drain()).containsExactly("resume 2", rlc(2, 1, 3));
        assertThat(stp.expects(DATA).list())
                .containsExactly(
                        Parameter.of(ROUTING_CONTEXT, 7),
                        Samples.value(PROTOCOL_DATA, "00000001 00000002 05 02 00 03 13001000"));
        assertThat(node.status()).isEqualTo(new LinkStatus("link-0", ACTIVE, "connected to 192.0.2.1:2905"));
    }

    @Test
    void refusesMessagesAtOnceWhileItsPeerIsDown() {
        node.connect(settings()).refuses();

        assertThat(node.mtp.transfer(rlc(1, 2, 1))).isFalse();
        assertThat(node.count(Counter.MTP_UNDELIVERED)).isOne();
        assertThat(node.status()).isEqualTo(new LinkStatus("link-0", DOWN, "Connection refused"));
    }

    @Test
    void doublesTheDelayBetweenAttemptsUntilItHasBeenActive() {
        Node.Path path = node.connect(settings());
        for (int millis : List.of(250, 500, 1000, 2000, 4000, 5000, 5000)) {
            path.refuses();
            assertReconnectsAfter(path, millis);
        }
        path.accepts().disconnects();
        assertReconnectsAfter(path, 5000);

        path.activates().disconnects();

        assertReconnectsAfter(path, 250);
        assertThat(node.user.drain()).containsExactly("resume 2", "pause 2");
    }

    @Test
    void repeatsEachRequestUntilItIsAcknowledgedAndShowsThePeersReason() {
        ScriptedPeer stp = node.connect(settings()).accepts();
        stp.expects(ASPUP);
        node.clock.advance(T_ACK);
        stp.expects(ASPUP);
        stp.sends(ASPUP_ACK);
        stp.sends(ASPUP_ACK);
        stp.expects(ASPAC);
        stp.sends(ERR);
        stp.expectsNothing();
        assertThat(node.status().detail()).contains("ASPAC", "invalid routing context; set the routing context");
        assertThat(node.count(Counter.M3UA_PEER_ERRORS)).isOne();

        node.clock.advance(T_ACK);
        stp.expects(ASPAC);
        stp.sends(ASPAC_ACK);

        assertThat(node.status().detail()).isEqualTo("connected to 192.0.2.1:2905");
    }

    @Test
    void startsAgainAfterThePeerTakesItDown() {
        ScriptedPeer stp = node.connect(settings()).activates();

        stp.sends(ASPDN_ACK);
        stp.expectsNothing();
        node.clock.advance(T_ACK);

        stp.expects(ASPUP);
        assertThat(node.user.drain()).containsExactly("resume 2", "pause 2");
    }

    @Test
    void dropsAPeerThatAnswersNeitherOfTwoHeartbeats() {
        ScriptedPeer stp = node.connect(M3uaSettings.builder()).activates();
        node.clock.advance(Duration.ofSeconds(10));
        stp.expects(BEAT);
        stp.sends(BEAT_ACK);
        node.clock.advance(Duration.ofSeconds(29));
        stp.expects(BEAT);
        stp.expects(BEAT);
        assertThat(stp.isClosed()).isFalse();

        node.clock.advance(Duration.ofSeconds(1));

        assertThat(stp.isClosed()).isTrue();
        assertThat(node.status().detail()).contains("answered no heartbeat");
        assertThat(node.user.drain()).containsExactly("resume 2", "pause 2");
    }

    @Test
    void echoesAHeartbeatsData() {
        ScriptedPeer stp = node.connect(settings()).activates();
        Parameter data = Samples.value(HEARTBEAT_DATA, "0102030405");

        stp.sends(M3uaMessage.of(BEAT).with(data));

        assertThat(stp.expects(BEAT_ACK).list()).containsExactly(data);
    }

    @Test
    void closesTheAssociationOnlyAfterItsAspDownIsAcknowledged() {
        ScriptedPeer stp = node.connect(settings()).activates();

        var closed = node.link(0).close();
        stp.expects(ASPDN);
        assertThat(stp.isClosed()).isFalse();
        stp.sends(ASPDN_ACK);
        node.clock.advance(Duration.ZERO);

        assertThat(stp.isClosed()).isTrue();
        assertThat(closed).isDone();
    }

    @Test
    void givesUpAnAssociationThatOpensAfterTheClose() {
        Node.Path path = node.connect(settings());
        assertThat(node.link(0).close()).isDone();

        ScriptedPeer stp = path.accepts();
        node.clock.advance(T_ACK);

        assertThat(stp.isClosed()).isTrue();
    }

    @Test
    void sendsAndChecksANetworkAppearanceThatIsConfigured() {
        ScriptedPeer stp = node.connect(settings().networkAppearance(8)).activates();
        node.mtp.transfer(rlc(1, 2, 1));
        assertThat(stp.expects(DATA).list().get(0)).isEqualTo(Parameter.of(NETWORK_APPEARANCE, 8));

        stp.sends(Samples.of(DATA).with(NETWORK_APPEARANCE, 9));

        assertThat(stp.expects(INVALID_NETWORK_APPEARANCE).number(NETWORK_APPEARANCE))
                .hasValue(9);
        assertThat(node.user.drain()).containsExactly("resume 2");
    }

    @Test
    void refusesDataForAnotherRoutingContext() {
        ScriptedPeer stp = node.connect(settings().routingContext(7)).activates();

        stp.sends(Samples.of(DATA).with(ROUTING_CONTEXT, 8));

        assertThat(stp.expects(INVALID_ROUTING_CONTEXT).number(ROUTING_CONTEXT)).hasValue(8);
        assertThat(node.user.drain()).containsExactly("resume 2");
    }

    @ParameterizedTest
    @CsvSource({
        "00000002 00000009 05020000, MTP_MISADDRESSED, 0",
        "00000002 00000001 05000000, MTP_MISADDRESSED, 0",
        "00010002 00000001 05020000, M3UA_UNEXPECTED, 1",
        "00000002 00000001 85020000, M3UA_UNEXPECTED, 1"
    })
    void dropsDataWithAWrongLabel(String label, Counter counter, int errors) {
        ScriptedPeer stp = node.connect(settings()).activates();

        stp.sends(M3uaMessage.of(DATA).with(Samples.value(PROTOCOL_DATA, label + "03001000")));

        assertThat(node.count(counter)).isOne();
        assertThat(stp.drain()).hasSize(errors);
        assertThat(node.user.drain()).containsExactly("resume 2");
    }

    @Test
    void quotesAMalformedMessageInItsErrAndStaysActive() {
        ScriptedPeer stp = node.connect(settings()).activates();

        stp.sends(Octets.hex("01000701 00000008"));

        assertThat(stp.expects(UNSUPPORTED_MESSAGE_CLASS).find(DIAGNOSTIC_INFORMATION))
                .hasValue(Samples.value(DIAGNOSTIC_INFORMATION, "01000701 00000008"));
        assertThat(node.count(Counter.M3UA_MALFORMED)).isOne();
        assertThat(node.states()).containsExactly(ACTIVE);
    }

    @Test
    void neverAnswersAnErrWithAnErr() {
        ScriptedPeer stp = node.connect(settings().routingContext(7)).activates();

        stp.sends(M3uaMessage.of(ERR));
        stp.sends(Samples.of(ERR).with(ROUTING_CONTEXT, 8));

        stp.expectsNothing();
    }

    @Test
    void countsAMessageForWhichTheQueueHasNoRoom() {
        node.connect(settings()).activates().stopsReading();

        assertThat(node.mtp.transfer(rlc(1, 2, 1))).isFalse();
        assertThat(node.count(Counter.MTP_UNDELIVERED)).isOne();
    }

    @Test
    void usesTheRoutingContextThatItRegistersAndDeregistersItOnClose() {
        ScriptedPeer stp = node.connect(settings().registersRoutingKey(true)).accepts();
        stp.expects(ASPUP);
        stp.sends(ASPUP_ACK);
        assertThat(stp.expects(REG_REQ).list())
                .containsExactly(Samples.value(ROUTING_KEY, "020a0008 00000001 020b0008 00000001"));
        stp.sends(Samples.registrationResponse(5));
        assertThat(node.status().detail()).contains("refused our routing key: allow registration there");
        node.clock.advance(T_ACK);
        stp.expects(REG_REQ);
        stp.sends(Samples.registrationResponse(0));
        assertThat(stp.expects(ASPAC).number(ROUTING_CONTEXT)).hasValue(7);
        stp.sends(ASPAC_ACK);
        stp.expects(DAUD);

        node.link(0).close();

        stp.expects(ASPIA);
        assertThat(stp.expects(DEREG_REQ).number(ROUTING_CONTEXT)).hasValue(7);
        stp.expects(ASPDN);
    }

    @Test
    void answersTheRequestsOfAnIpspAndAuditsNothing() {
        ScriptedPeer ipsp = node.connect(settings().ipsp(true)).accepts();
        ipsp.expects(ASPUP);
        ipsp.sends(DAVA);
        ipsp.sends(ASPUP);
        ipsp.expects(ASPUP_ACK);
        ipsp.sends(ASPUP_ACK);
        ipsp.expects(ASPAC);
        ipsp.sends(ASPAC);
        ipsp.expects(ASPAC_ACK);
        ipsp.sends(ASPAC_ACK);
        ipsp.expectsNothing();

        ipsp.sends(ASPIA);

        ipsp.expects(ASPIA_ACK);
        assertThat(node.user.drain()).containsExactly("resume 2", "pause 2");
    }

    private void assertReconnectsAfter(Node.Path path, int millis) {
        node.clock.advance(Duration.ofMillis(millis - 1));
        assertThat(path.isConnecting()).isFalse();
        node.clock.advance(Duration.ofMillis(1));
        assertThat(path.isConnecting()).isTrue();
    }
}
