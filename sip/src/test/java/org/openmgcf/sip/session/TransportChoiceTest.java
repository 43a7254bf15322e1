package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

class TransportChoiceTest extends UserAgentFixture {
    private static final Endpoint SECURE = ScriptedPeer.endpoint(Protocol.TLS, "192.0.2.1", 5070);
    private static final Headers BULK = Headers.of("Subject", "x".repeat(1000));

    @Test
    void aLargeInviteAndItsCancelGoOverTcpWithoutRetransmission() {
        SipRequest invite = call(ScriptedPeer.ADDRESS, TelUri.of("+1"), BULK);
        assertThat(peer.last().flow().remote()).isEqualTo(ScriptedPeer.endpoint(Protocol.TCP, "192.0.2.1", 5070));
        assertThat(header(invite, "Via")).startsWith("SIP/2.0/TCP").doesNotContain("UDP");
        clock.advance(Duration.ofSeconds(2));

        peer.responds(invite, 180);
        outgoing.hangUp(Headers.NONE);
        assertThat(header(peer.expects(Method.CANCEL), "Via")).isEqualTo(header(invite, "Via"));
        assertThat(peer.last().flow().protocol()).isEqualTo(Protocol.TCP);
    }

    @Test
    void fallsBackToUdpAndLeavesTcpAloneForAWhile() {
        call(ScriptedPeer.ADDRESS, TelUri.of("+1"), BULK);
        peer.last().onFailure().run();
        assertThat(header(peer.expects(Method.INVITE), "Via")).startsWith("SIP/2.0/UDP");
        clock.advance(T1);
        peer.responds(peer.expects(Method.INVITE), 100);
        assertThat(heard.events).isEmpty();

        peer.responds(call(ScriptedPeer.ADDRESS, TelUri.of("+2"), BULK), 100);
        assertThat(peer.last().flow().protocol()).isEqualTo(Protocol.UDP);
        clock.advance(Duration.ofMinutes(5));
        call(ScriptedPeer.ADDRESS, TelUri.of("+3"), BULK);
        assertThat(peer.last().flow().protocol()).isEqualTo(Protocol.TCP);
    }

    @Test
    void aLargeRequestStaysOnUdpWithoutATcpListener() {
        peer.hasTcpListener = false;
        call(ScriptedPeer.ADDRESS, TelUri.of("+1"), BULK);
        assertThat(peer.last().flow().protocol()).isEqualTo(Protocol.UDP);
    }

    @Test
    void aSipsCallOverTlsGetsASipsContactAndItsByeGoesTo5061() {
        peer.source = SECURE;
        ScriptedPeer.Leg leg = peer.newLeg();
        peer.sends(leg.request("INVITE", SDP, "Contact: <sips:192.0.2.2>").replace("INVITE sip:", "INVITE sips:"));
        peer.expects(100);
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse success = peer.expects(200);
        leg.acks(success);
        assertThat(header(success, "Contact")).isEqualTo("<sips:192.0.2.9:5060>");

        incoming.hangUp(Headers.NONE);
        peer.expects(Method.BYE);
        assertThat(peer.last().flow().remote()).isEqualTo(ScriptedPeer.endpoint(Protocol.TLS, "192.0.2.2", 5061));
    }

    @Test
    void noContactLeadsADialogOutOfTls() {
        SipRequest invite = call(SECURE, TelUri.of("+1"), Headers.NONE);
        assertThat(header(invite, "Contact")).isEqualTo("<sip:192.0.2.9:5060;transport=tls>");
        peer.responds(invite, 200, "Contact: <sip:192.0.2.1;transport=udp>");
        peer.expects(Method.ACK);
        assertThat(peer.last().flow().remote()).isEqualTo(SECURE);
    }

    @Test
    void aSipsInviteNeverLeavesInTheClear() {
        start(ScriptedPeer.ADDRESS, SipUri.secure(HostPort.of("ims.example")), Headers.NONE);
        clock.advance(Duration.ZERO);
        assertThat(heard.ending).isEqualTo(new Ending.TransportError());
    }

    private SipRequest call(Endpoint to, Uri callee, Headers headers) {
        start(to, callee, headers);
        return peer.expects(Method.INVITE);
    }

    private void start(Endpoint to, Uri callee, Headers headers) {
        outgoing = agent.invite(to, callee, NameAddress.of(callee), NameAddress.of(callee), headers, OUR_SDP, heard);
        sessions.add(outgoing);
    }
}
