package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;

class IncomingCallTest extends UserAgentFixture {

    @Test
    void confirmedCallForgetsItsInviteAndStillTakesACopyOfTheAck() {
        ScriptedPeer.Leg leg = offeredCall(SDP);
        String callId = incoming.invite().callId();
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse success = peer.expects(200);
        leg.acks(success);
        leg.acks(success);

        assertThatIllegalStateException().isThrownBy(incoming::invite);
        assertThat(incoming.callId()).isEqualTo(callId);
        assertThat(incoming.phase()).isEqualTo(Phase.CONFIRMED);
        assertThat(count(Counter.SIP_UNMATCHED)).isZero();
    }

    @Test
    void ringsAnswersAndIsClearedByTheCaller() {
        var leg = offeredCall(SDP, "Record-Route: <sip:p2.example;lr>, <sip:p1.example;lr>");
        incoming.progress(180, Headers.NONE, Body.NONE);
        SipResponse ringing = peer.expects(180);
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse ok = peer.expects(200);
        assertThat(incoming.phase()).isEqualTo(Phase.ANSWERED);
        leg.acks(ok);
        leg.acks(ok);
        String bye = leg.sends("BYE", "Reason: Q.850;cause=31");
        peer.expects(200);
        peer.sends(bye);
        peer.expects(200);

        assertThat(ok.to().tag()).isPresent().isEqualTo(ringing.to().tag());
        assertThat(header(ok, "Record-Route")).isEqualTo("<sip:p2.example;lr>, <sip:p1.example;lr>");
        assertThat(header(ok, "Contact")).isEqualTo("<sip:192.0.2.9:5060>");
        assertThat(header(ok, "Supported")).isEqualTo("100rel, precondition, timer, replaces, tdialog, norefersub");
        assertThat(heard.events).containsExactly("confirmed", "ended");
        assertThat(heard.ending).isInstanceOf(Ending.Bye.class);
        assertThat(heard.ending.headers().reason(Reason.Q850)).contains(Reason.q850(31));
    }

    @Test
    void absorbsRetransmissionsOfTheInvite() {
        var leg = peer.newLeg();
        String invite = leg.sends("INVITE", SDP);
        peer.expects(100);
        incoming.progress(180, Headers.NONE, Body.NONE);
        peer.expects(180);
        peer.sends(invite);
        peer.expects(180);
        incoming.accept(Headers.NONE, OUR_SDP);
        leg.acks(peer.expects(200));
        peer.sends(invite);

        assertThat(sessions).hasSize(1);
    }

    @Test
    void repeatsThe200AndThenSendsByeWhenNoAckComes() {
        offeredCall(SDP);
        incoming.accept(Headers.NONE, OUR_SDP);
        peer.expects(200);

        assertThat(sendingTimesWithin(Duration.ofMillis(31_900)))
                .containsExactly(500L, 1500L, 3500L, 7500L, 11_500L, 15_500L, 19_500L, 23_500L, 27_500L, 31_500L);
        clock.advance(Duration.ofMillis(100));
        peer.expects(Method.BYE);
        assertThat(heard.ending).isInstanceOf(Ending.NoAck.class);
    }

    @Test
    void repeatsAFailureUntilItsAck() {
        var leg = offeredCall(SDP);
        incoming.reject(486, CAUSE_16);
        assertThat(header(peer.expects(486), "Reason")).isEqualTo("Q.850;cause=16");
        clock.advance(T1);
        leg.acks(peer.expects(486));

        assertThat(sendingTimesWithin(TIMEOUT)).isEmpty();
        assertThat(heard.events).isEmpty();
    }

    @Test
    void repeatsItsProgressEachMinuteAndNeverGivesUp() {
        offeredCall(SDP);
        incoming.progress(180, Headers.NONE, Body.NONE);
        peer.expects(180);

        assertThat(sendingTimesWithin(Duration.ofSeconds(200))).containsExactly(60_000L, 120_000L, 180_000L);
        assertThat(incoming.phase()).isEqualTo(Phase.EARLY);
    }

    @Test
    void answersCancelWith200And487() {
        var leg = offeredCall(SDP);
        leg.cancels("Reason: SIP;cause=200");
        SipResponse ok = peer.expects(200);
        SipResponse terminated = peer.expects(487);
        incoming.accept(Headers.NONE, OUR_SDP);

        assertThat(ok.to()).isEqualTo(terminated.to());
        assertThat(heard.ending).isInstanceOf(Ending.Cancelled.class);
        assertThat(heard.ending.headers().reason(Reason.SIP).map(Reason::cause)).contains(200);
    }

    @Test
    void keepsTheCallWhenCancelCrossesThe200() {
        var leg = offeredCall(SDP);
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse ok = peer.expects(200);
        leg.cancels();
        assertThat(peer.expects(200).cseq().method()).isEqualTo("CANCEL");
        leg.acks(ok);

        assertThat(heard.events).containsExactly("confirmed");
    }

    @Test
    void endsAnEarlyDialogOnBye() {
        var leg = offeredCall(SDP);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        leg.learnsTag(peer.expects(183));
        leg.sends("BYE");
        peer.expects(200);
        peer.expects(487);

        assertThat(heard.ending).isInstanceOf(Ending.Bye.class);
    }

    @Test
    void holdsByeUntilTheAck() {
        var leg = offeredCall(SDP);
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse ok = peer.expects(200);
        incoming.hangUp(CAUSE_16);
        peer.expectsNothing();
        leg.acks(ok);

        assertThat(header(peer.expects(Method.BYE), "Reason")).isEqualTo("Q.850;cause=16");
        assertThat(heard.events).isEmpty();
    }

    @Test
    void answersAByeThatCrossesOurs() {
        var leg = confirmedIncomingCall();
        incoming.hangUp(Headers.NONE);
        SipRequest bye = peer.expects(Method.BYE);
        leg.sends("BYE");
        peer.expects(200);
        peer.responds(bye, 200);

        assertThat(agent.usage().dialogs()).isZero();
        assertThat(heard.events).isEmpty();
    }

    @Test
    void deliversTheAnswerInTheAck() {
        var leg = offeredCall();
        incoming.accept(Headers.NONE, OUR_SDP);
        leg.acks(peer.expects(200), SDP);

        assertThat(text(heard.ack.body().octets())).isEqualTo(ScriptedPeer.SDP_TEXT);
    }

    @Test
    void mayBeHungUpBeforeItsListenerIsKnown() {
        onInvite = session -> {
            session.accept(Headers.NONE, OUR_SDP);
            session.hangUp(Headers.NONE);
        };
        var leg = offeredCall(SDP);
        leg.learnsTag(peer.expects(200));
        leg.sends("BYE");
        peer.expects(200);

        assertThat(heard.events).isEmpty();
    }

    @Test
    void answers500WhenTheApplicationThrows() {
        onInvite = session -> {
            throw new IllegalStateException("Thrown by the test");
        };
        offeredCall(SDP);

        peer.expects(500);
        assertThat(agent.usage().dialogs()).isZero();
    }
}
