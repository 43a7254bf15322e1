package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Protocol;

class OutgoingCallTest extends UserAgentFixture {
    @Test
    void ringsIsAnsweredAndIsClearedByUs() {
        SipRequest invite = call();
        peer.responds(invite, 100);
        peer.responds(invite, 180);
        peer.responds(invite, 200, "Allow: INVITE, UPDATE");
        SipRequest ack = peer.expects(Method.ACK);
        peer.responds(invite, 200);
        assertThat(peer.expects(Method.ACK).encode()).isEqualTo(ack.encode());
        outgoing.hangUp(CAUSE_16);
        SipRequest bye = peer.expects(Method.BYE);
        peer.responds(bye, 200);

        assertThat(invite.startLine()).isEqualTo("INVITE sip:+4989555@ims.example;user=phone SIP/2.0");
        assertThat(header(invite, "Via")).matches("SIP/2.0/UDP 192.0.2.9:5060;branch=z9hG4bK\\w+;rport");
        assertThat(header(invite, "Max-Forwards")).isEqualTo("70");
        assertThat(ack.topVia().branch()).isNotEqualTo(invite.topVia().branch());
        assertThat(ack.cseq()).hasToString("1 ACK");
        assertThat(bye.startLine()).isEqualTo("BYE sip:peer@192.0.2.1:5070 SIP/2.0");
        assertThat(bye.cseq()).hasToString("2 BYE");
        assertThat(bye.to().tag()).contains("callee");
        assertThat(outgoing.peerAllowsUpdate()).isTrue();
        assertThat(heard.events).containsExactly("progress 180", "answered");
    }

    @Test
    void repeatsTheInviteOnTimerAUntilTimerB() {
        call();

        assertThat(sendingTimesWithin(TIMEOUT)).containsExactly(500L, 1500L, 3500L, 7500L, 15_500L, 31_500L);
        assertThat(heard.ending).isInstanceOf(Ending.TimedOut.class);
    }

    @Test
    void repeatsByeOnTimerEAndSlowsDownAfter100() {
        confirmedOutgoingCall();
        outgoing.hangUp(Headers.NONE);
        peer.responds(peer.expects(Method.BYE), 100);

        assertThat(sendingTimesWithin(Duration.ofSeconds(9))).containsExactly(500L, 4500L, 8500L);
    }

    @Test
    void repeatsNothingOverTcp() {
        invite(ScriptedPeer.endpoint(Protocol.TCP, "192.0.2.1", 5070));

        assertThat(header(peer.expects(Method.INVITE), "Contact")).isEqualTo("<sip:192.0.2.9:5060;transport=tcp>");
        assertThat(sendingTimesWithin(TIMEOUT)).isEmpty();
    }

    @Test
    void acknowledgesEachCopyOfAFailureOnTheInvitesBranch() {
        SipRequest invite = call();
        peer.responds(invite, 486, "Reason: Q.850;cause=17");
        SipRequest ack = peer.expects(Method.ACK);
        peer.responds(invite, 486);
        peer.expects(Method.ACK);

        assertThat(ack.topVia()).isEqualTo(invite.topVia());
        assertThat(ack.to().tag()).contains("callee");
        assertThat(heard.events).containsExactly("ended");
        assertThat(heard.ending.headers().reason(Reason.Q850)).contains(Reason.q850(17));
    }

    @Test
    void reportsATransportErrorAtOnce() {
        call();
        peer.last().onFailure().run();

        assertThat(heard.ending).isInstanceOf(Ending.TransportError.class);
        assertThat(agent.usage()).isEqualTo(Usage.NONE);
    }

    @Test
    void reportsAPeerThatNoListenerCanReachOnlyAfterInviteReturns() {
        invite(ScriptedPeer.endpoint(Protocol.UDP, "2001:db8::1", 5060));
        assertThat(heard.events).isEmpty();
        clock.advance(Duration.ZERO);

        assertThat(heard.ending).isInstanceOf(Ending.TransportError.class);
    }

    @Test
    void holdsCancelUntilAProvisionalResponse() {
        SipRequest invite = call();
        outgoing.hangUp(CAUSE_16);
        peer.expectsNothing();
        peer.responds(invite, 100);
        SipRequest cancel = peer.expects(Method.CANCEL);
        peer.responds(cancel, 200);
        peer.responds(invite, 487);
        peer.expects(Method.ACK);

        assertThat(cancel.topVia()).isEqualTo(invite.topVia());
        assertThat(cancel.to()).isEqualTo(invite.to());
        assertThat(header(cancel, "Reason")).isEqualTo("Q.850;cause=16");
        assertThat(heard.events).isEmpty();
    }

    @Test
    void clearsA200ThatCrossesCancel() {
        SipRequest invite = call();
        peer.responds(invite, 180);
        outgoing.hangUp(CAUSE_16);
        peer.expects(Method.CANCEL);
        peer.responds(invite, 200);
        peer.expects(Method.ACK);

        assertThat(header(peer.expects(Method.BYE), "Reason")).isEqualTo("Q.850;cause=16");
        assertThat(heard.events).containsExactly("progress 180");
    }

    @Test
    void givesUpOnA487ThatNeverComes() {
        SipRequest invite = call();
        peer.responds(invite, 180);
        outgoing.hangUp(Headers.NONE);
        peer.responds(peer.expects(Method.CANCEL), 200);
        clock.advance(TIMEOUT);

        assertThat(agent.usage()).isEqualTo(Usage.NONE);
    }

    @Test
    void keepsTheFirstForkThatAnswersAndClearsTheOthers() {
        SipRequest invite = call();
        peer.respondsAs("a", invite, 180);
        peer.respondsAs("b", invite, 180);
        peer.respondsAs("b", invite, 200);
        assertThat(peer.expects(Method.ACK).to().tag()).contains("b");
        peer.respondsAs("a", invite, 200);
        assertThat(peer.expects(Method.ACK).to().tag()).contains("a");
        assertThat(peer.expects(Method.BYE).to().tag()).contains("a");

        assertThat(agent.usage().dialogs()).isOne();
        assertThat(heard.events).containsExactly("progress 180", "progress 180", "answered");
    }

    @Test
    void theByeToAForkThatAnswersSecondCountsOnFromItsPracks() {
        SipRequest invite = call();
        peer.respondsAs("a", invite, 183, "Require: 100rel", "RSeq: 1");
        peer.responds(peer.expects(Method.PRACK), 200);
        peer.respondsAs("b", invite, 200);
        peer.expects(Method.ACK);
        peer.respondsAs("a", invite, 200);

        assertThat(peer.expects(Method.ACK).cseq()).hasToString("1 ACK");
        assertThat(peer.expects(Method.BYE).cseq()).hasToString("3 BYE");
    }

    @Test
    void aPrackFollowsTheContactOfTheResponseThatItAcknowledges() {
        SipRequest invite = call();
        peer.responds(invite, 180, "Contact: ");
        peer.responds(invite, 183, "Require: 100rel", "RSeq: 1", "Contact: <sip:announcer@192.0.2.4>");

        assertThat(peer.expects(Method.PRACK).uri()).hasToString("sip:announcer@192.0.2.4");
    }

    @Test
    void mayBeHungUpFromItsOwnCallback() {
        heard = new RecordingListener() {
            @Override
            public void onAnswered(SipResponse response) {
                outgoing.hangUp(Headers.NONE);
                events.add(outgoing.phase().name());
            }
        };
        peer.responds(call(), 200);
        peer.expects(Method.ACK);
        peer.expects(Method.BYE);

        assertThat(heard.events).containsExactly("ENDED");
    }
}
