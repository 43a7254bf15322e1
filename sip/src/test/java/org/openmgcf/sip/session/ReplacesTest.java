package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import org.junit.jupiter.api.Test;
import org.openmgcf.sip.header.Replaces;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;

class ReplacesTest extends UserAgentFixture {
    @Test
    void handsTheNewCallToTheListenerOfTheOld() {
        offeredCall(
                SDP, "Require: replaces", "Replaces: " + confirmedIncomingCall().replaces());
        assertThat(sessions).hasSize(1);
        sessions.add(heard.replacement);

        assertThat(heard.events).containsExactly("replacement");
    }

    @Test
    void letsAnEarlyDialogBeReplacedOnlyIfWeStartedIt() {
        SipRequest invite = call();
        peer.responds(invite, 180);
        offeredCall(SDP, "Replaces: " + peer.calleeOf(invite).replaces() + ";early-only");
        sessions.add(heard.replacement);

        var ringing = offeredCall(SDP);
        incoming.progress(180, Headers.NONE, Body.NONE);
        ringing.learnsTag(peer.expects(180));
        expectRefusal(ringing.replaces(), 481);
    }

    @Test
    void refusesAsRfc3891Section3Says() {
        var leg = confirmedIncomingCall();

        expectRefusal(leg.callId + ";to-tag=x", 400);
        expectRefusal(leg.replaces() + ", " + leg.replaces(), 400);
        expectRefusal("x" + leg.replaces(), 481);
        expectRefusal(leg.replaces() + ";early-only", 486);
        assertThat(heard.events).isEmpty();
    }

    @Test
    void declinesAnEndedDialogUntilItIsForgotten() {
        var leg = confirmedIncomingCall();
        incoming.hangUp(Headers.NONE);
        SipRequest bye = peer.expects(Method.BYE);
        expectRefusal(leg.replaces(), 603);
        peer.responds(bye, 200);
        expectRefusal(leg.replaces(), 603);
        clock.advance(TIMEOUT);

        expectRefusal(leg.replaces(), 481);
    }

    @Test
    void findsASessionWhicheverWayRoundItsTagsAre() {
        Replaces ours = Replaces.parse(confirmedIncomingCall().replaces()).orElseThrow();

        assertThat(agent.find(ours)).contains(incoming);
        assertThat(agent.find(new Replaces(ours.callId(), ours.fromTag(), ours.toTag(), false)))
                .contains(incoming);
        assertThat(agent.find(new Replaces(ours.callId(), ours.toTag(), "other", false)))
                .isEmpty();
    }

    private void expectRefusal(String replaces, int status) {
        var leg = peer.newLeg();
        leg.sends("INVITE", SDP, "Replaces: " + replaces);
        leg.acks(peer.expects(status));
    }
}
