package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;

class RoutingTest extends UserAgentFixture {
    @Test
    void followsLooseRoutesInReverseAsTheCaller() {
        confirmedOutgoingCall("Record-Route: <sip:far.example;lr>", "Record-Route: <sip:192.0.2.7:5080;lr>;x=y");
        outgoing.hangUp(Headers.NONE);
        SipRequest bye = peer.expects(Method.BYE);

        assertThat(bye.uri()).hasToString("sip:peer@192.0.2.1:5070");
        assertThat(header(bye, "Route")).isEqualTo("<sip:192.0.2.7:5080;lr>;x=y, <sip:far.example;lr>");
        assertThat(peer.last().flow().remote()).hasToString("udp://192.0.2.7:5080");
    }

    @Test
    void addressesAStrictRouterAsInRfc3261Section12() {
        confirmedIncomingCall("Record-Route: <sip:proxy1>,<sip:proxy2>,<sip:proxy3;lr>", "Contact: sip:user@remoteua");
        incoming.hangUp(Headers.NONE);
        SipRequest bye = peer.expects(Method.BYE);

        assertThat(bye.uri()).hasToString("sip:proxy1");
        assertThat(header(bye, "Route")).isEqualTo("<sip:proxy2>, <sip:proxy3;lr>, <sip:user@remoteua>");
    }

    @ParameterizedTest
    @CsvSource({
        "Contact: <sip:a@192.0.2.3>, udp://192.0.2.3:5060",
        "Contact: <sip:a@192.0.2.3:5062;transport=TCP>, tcp://192.0.2.3:5062",
        "Contact: <sip:a@192.0.2.3;transport=sctp>, udp://192.0.2.1:5070",
        "Contact: <sip:a@198.51.100.1>, udp://192.0.2.1:5070",
        "Contact: <sip:a@192.0.2.3;maddr=198.51.100.1>, udp://192.0.2.3:5060",
        "Contact: <sip:a@phone.example>, udp://192.0.2.1:5070",
        "Record-Route: <sip:198.51.100.1;lr>, udp://192.0.2.1:5070",
        "Record-Route: broken, udp://192.0.2.1:5070"
    })
    void sendsInDialogRequestsOnlyToPeers(String header, String nextHop) {
        confirmedIncomingCall(header);
        incoming.hangUp(Headers.NONE);
        peer.expects(Method.BYE);

        assertThat(peer.last().flow().remote()).hasToString(nextHop);
    }

    @Test
    void keepsToTheConnectionThatThePeerOpened() {
        peer.source = ScriptedPeer.endpoint(Protocol.TCP, "192.0.2.1", 40_000);
        confirmedIncomingCall();
        incoming.hangUp(Headers.NONE);
        peer.expects(Method.BYE);

        assertThat(peer.last().flow()).isEqualTo(new Flow(ScriptedPeer.GATEWAY, peer.source, 5070));
    }

    @Test
    void respondsToTheSourceHostAndToItsPortOnlyForRport() {
        peer.source = ScriptedPeer.endpoint(Protocol.UDP, "192.0.2.2", 9988);
        peer.newLeg().sends("OPTIONS");
        assertThat(header(peer.expects(200), "Via")).endsWith(";received=192.0.2.2");
        assertThat(peer.last().flow().remote()).hasToString("udp://192.0.2.2:5070");

        peer.sends(peer.newLeg().request("OPTIONS").replace(";branch", ";rport;branch"));
        assertThat(header(peer.expects(200), "Via")).endsWith(";rport=9988;received=192.0.2.2");
        assertThat(peer.last().flow().remote()).hasToString("udp://192.0.2.2:9988");
    }
}
