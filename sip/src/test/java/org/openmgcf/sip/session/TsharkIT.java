package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.testkit.Tshark;

class TsharkIT extends UserAgentFixture {
    @Test
    void wiresharkReadsEveryKindOfMessageThatWeSend(@TempDir Path folder) {
        var leg = confirmedIncomingCall("Record-Route: <sip:192.0.2.1:5070;lr>");
        incoming.modify(Method.UPDATE, () -> Optional.of(new Content(Headers.NONE, OUR_SDP)), outcome -> {});
        peer.responds(peer.expects(Method.UPDATE), 200, SDP);
        leg.sends("REFER", "Refer-To: <tel:+4989555>");
        heard.referral.accept().finish(200);
        incoming.hangUp(
                Headers.of(HeaderNames.REASON, new Reason(Reason.Q850, 16, Optional.of("Normal"), Optional.of("LN"))));
        peer.newLeg().sends("OPTIONS");
        peer.newLeg().sends("INVITE", "Require: sec-agree");
        peer.takeAll();
        SipRequest invite = call();
        peer.responds(invite, 180);
        outgoing.hangUp(Headers.NONE);
        peer.responds(invite, 487);
        peer.takeAll();

        var tshark = Tshark.of(
                folder,
                "sip",
                peer.history.stream().map(sent -> sent.octets().toArray()).toList());

        assertThat(tshark.complaints()).isEmpty();
        assertThat(tshark.fields("sip", "sip.Status-Code", "sip.CSeq.method"))
                .containsExactly(
                        "100|INVITE",
                        "200|INVITE",
                        "|UPDATE",
                        "202|REFER",
                        "|NOTIFY",
                        "|BYE",
                        "200|OPTIONS",
                        "420|INVITE",
                        "|INVITE",
                        "|CANCEL",
                        "|ACK");
        assertThat(tshark.fields("sip.Method == \"INVITE\"", "sip.r-uri.user", "sip.contact.host", "sdp.media.port"))
                .containsExactly("+4989555|192.0.2.9|4000");
        assertThat(tshark.fields("sip.Method == \"BYE\"", "sip.reason_cause_q850"))
                .containsExactly("16");
        assertThat(tshark.fields("sipfrag", "sipfrag.line")).containsExactly("SIP/2.0 200 OK");
    }
}
