package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;

/** A callback that throws cuts no SIP procedure short, and its exception is not lost. */
class FaultyApplicationTest extends UserAgentFixture {
    private final RuntimeException fault = new IllegalStateException("Thrown by the test");

    @Test
    void aHangUpBeforeTheFaultStillSendsBye() {
        heard = new RecordingListener() {
            @Override
            public void onAnswered(SipResponse response) {
                outgoing.hangUp(Headers.NONE);
                throw fault;
            }
        };
        peer.responds(call(), 200);
        peer.expects(Method.ACK);
        peer.expects(Method.BYE);
        expectTheFault();
    }

    @Test
    void aLostDialogIsStillFreed() {
        heard = new RecordingListener() {
            @Override
            public void onEnded(Ending how) {
                throw fault;
            }
        };
        confirmedOutgoingCall();
        update();
        peer.responds(peer.expects(Method.UPDATE), 481);

        assertThat(agent.usage().dialogs()).isZero();
        expectTheFault();
    }

    @Test
    void aSuccessThatWaitedForThePrackStillLeaves() {
        heard = new RecordingListener() {
            @Override
            public void onProgressAcknowledged(SipRequest received) {
                throw fault;
            }
        };
        var leg = offeredCall("Supported: 100rel");
        incoming.progress(183, Headers.NONE, OUR_SDP);
        incoming.accept(Headers.NONE, Body.NONE);
        SipResponse progress = peer.expects(183);
        leg.learnsTag(progress);
        leg.sends("PRACK", SDP, "RAck: " + header(progress, "RSeq") + " " + progress.cseq());
        peer.expects(200);

        assertThat(peer.expects(200).cseq()).isEqualTo(progress.cseq());
        expectTheFault();
    }

    @Test
    void aModificationGets500AndBlocksNoOther() {
        heard = new RecordingListener() {
            @Override
            public void onModification(Modification received) {
                throw fault;
            }
        };
        confirmedIncomingCall().sends("UPDATE", SDP);
        peer.expects(500);
        incoming.modify(Method.UPDATE, () -> Optional.of(new Content(Headers.NONE, OUR_SDP)), outcome -> {});
        peer.expects(Method.UPDATE);
        expectTheFault();
    }

    @Test
    void aReferralGets500AndCannotBeAcceptedLater() {
        heard = new RecordingListener() {
            @Override
            public void onReferral(Referral received) {
                referral = received;
                throw fault;
            }
        };
        confirmedIncomingCall().sends("REFER", "Refer-To: <tel:+1>");
        peer.expects(500);

        assertThat(heard.referral.isPending()).isFalse();
        expectTheFault();
    }

    @Test
    void theNextRequestGoesOutAfterAFaultyOne() {
        confirmedOutgoingCall();
        update();
        outgoing.modify(
                Method.UPDATE,
                () -> {
                    throw fault;
                },
                outcome -> {});
        update();
        peer.responds(peer.expects(Method.UPDATE), 200);
        peer.expects(Method.UPDATE);
        expectTheFault();
    }

    private void update() {
        outgoing.modify(Method.UPDATE, () -> Optional.of(new Content(Headers.NONE, Body.NONE)), outcome -> {});
    }

    private void expectTheFault() {
        assertThatThrownBy(() -> clock.advance(Duration.ZERO)).isSameAs(fault);
    }
}
