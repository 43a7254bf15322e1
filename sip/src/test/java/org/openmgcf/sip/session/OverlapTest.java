package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;

/** The two ways in which further digits travel: INFO, and a further INVITE. */
class OverlapTest extends UserAgentFixture {
    @Test
    void infosWaitForADialogAndGoOneAtATime() {
        SipRequest invite = call();
        var statuses = new ArrayList<Integer>();
        outgoing.info(Body.of("text/plain", "1"), statuses::add);
        outgoing.info(Body.of("text/plain", "2"), statuses::add);
        peer.responds(invite, 100);
        peer.expectsNothing();

        peer.responds(invite, 183);
        SipRequest first = peer.expects(Method.INFO);
        peer.expectsNothing();
        peer.responds(first, 200);
        SipRequest second = peer.expects(Method.INFO);
        peer.responds(second, 415);

        assertThat(text(first.body().octets()) + text(second.body().octets())).isEqualTo("12");
        assertThat(statuses).containsExactly(200, 415);
    }

    @Test
    void anInfoPastTheBoundCountsAs503() {
        call();
        var statuses = new ArrayList<Integer>();
        for (int i = 0; i < 33; i++) {
            outgoing.info(Body.NONE, statuses::add);
        }
        assertThat(statuses).containsExactly(503);
    }

    @Test
    void anInfoWithABodyThatIsNotUnderstoodGets415() {
        ScriptedPeer.Leg leg = confirmedIncomingCall();
        leg.sends("INFO", SDP);
        peer.expects(415);
        leg.sends("INFO");
        peer.expects(200);
        heard.understandsInfo = true;
        leg.sends("INFO", SDP);
        peer.expects(200);
    }

    @Test
    void furtherInvitesShareCallIdAndFromAndEndApart() {
        SipRequest first = call();
        SipRequest second = inviteAgain("+49895551");
        SipRequest third = inviteAgain("+498955512");

        assertThat(List.of(second, third)).allSatisfy(later -> {
            assertThat(later.callId()).isEqualTo(first.callId());
            assertThat(header(later, "From")).isEqualTo(header(first, "From"));
        });
        assertThat(List.of(second.cseq().number(), third.cseq().number())).containsExactly(2L, 3L);
        peer.responds(first, 484);
        peer.expects(Method.ACK);
        assertThat(sessions).extracting(Session::phase).containsExactly(Phase.ENDED, Phase.EARLY, Phase.EARLY);
    }

    @Test
    void anEarlierInviteWithTheSameToTagLeavesTheAnsweredOneItsDialog() {
        SipRequest first = call();
        SipRequest second = inviteAgain("+49895551");
        peer.responds(second, 200);
        peer.expects(Method.ACK);
        peer.responds(first, 183);
        peer.responds(first, 484);
        peer.expects(Method.ACK);
        peer.calleeOf(second).sends("BYE");

        peer.expects(200);
        assertThat(sessions).extracting(Session::phase).containsOnly(Phase.ENDED);
    }

    @Test
    void aFurtherInviteFromThePeerIsANewSession() {
        offeredCall(SDP).sends("INVITE", SDP);
        peer.expects(100);
        assertThat(sessions).extracting(Session::phase).containsExactly(Phase.EARLY, Phase.EARLY);
    }

    private SipRequest inviteAgain(String number) {
        Uri callee = TelUri.of(number);
        sessions.add(agent.inviteAgain(
                outgoing,
                ScriptedPeer.ADDRESS,
                callee,
                NameAddress.of(callee),
                Headers.NONE,
                OUR_SDP,
                SessionListener.NONE));
        return peer.expects(Method.INVITE);
    }
}
