package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;

class ReferTest extends UserAgentFixture {
    private static final String REFER_TO = "Refer-To: <sip:target@ims.example>";

    @Test
    void notifiesInOrderAndOutlivesTheCall() {
        var leg = confirmedIncomingCall();
        leg.sends("REFER", "r: <sip:target@ims.example>", "b: <sip:caller@ims.example>");
        Subscription subscription = heard.referral.accept();
        long id = peer.expects(202).cseq().number();
        subscription.notify(100);
        subscription.notify(180);
        SipRequest trying = peer.expects(Method.NOTIFY);
        leg.sends("BYE");
        peer.expects(200);
        subscription.finish(200);
        subscription.notify(183);
        peer.expectsNothing();
        peer.responds(trying, 200);
        expectNotify("180 Ringing", "active;expires=300");
        assertThat(agent.usage().dialogs()).isOne();
        expectNotify("200 OK", "terminated;reason=noresource");

        assertThat(header(trying, "Event")).isEqualTo("refer;id=" + id);
        assertThat(trying.body()).isEqualTo(Body.of("message/sipfrag;version=2.0", "SIP/2.0 100 Trying\r\n"));
        assertThat(heard.referral.referTo()).hasToString("<sip:target@ims.example>");
        assertThat(heard.referral.referredBy()).isPresent();
        assertThat(agent.usage().dialogs()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X: y                       | Missing Refer-To header
            Refer-To: <tel:1>, <tel:2> | More than one Refer-To header
            Refer-To: <sip:            | Malformed Refer-To header
            """)
    void refusesAnUnusableReferTo(String header, String problem) {
        confirmedIncomingCall().sends("REFER", header);

        assertThat(peer.expects(400).phrase()).isEqualTo(problem);
        assertThat(heard.events).isEmpty();
    }

    @Test
    void staysSilentForReferSubFalse() {
        confirmedIncomingCall().sends("REFER", REFER_TO, "Refer-Sub: false", "Require: norefersub");
        heard.referral.accept().finish(200);

        assertThat(header(peer.expects(202), "Refer-Sub")).isEqualTo("false");
        assertThat(agent.usage().subscriptions()).isZero();
    }

    @Test
    void givesAReferWithTargetDialogADialogOfItsOwn() {
        var call = confirmedOutgoingCall();
        var outside = peer.newLeg();
        outside.sends("REFER", REFER_TO, "Require: tdialog", "Target-Dialog: " + call.targetDialog());
        heard.referral.accept().finish(486);
        SipResponse accepted = peer.expects(202);
        assertThat(agent.usage().dialogs()).isEqualTo(2);
        SipRequest notify = expectNotify("486 Busy Here", "terminated;reason=noresource");

        assertThat(notify.callId()).isEqualTo(outside.callId);
        assertThat(notify.from()).isEqualTo(accepted.to());
        assertThat(agent.usage().dialogs()).isOne();
    }

    @Test
    void refusesATargetDialogThatIsNotOurs() {
        peer.newLeg().sends("REFER", REFER_TO, "Target-Dialog: x;local-tag=1;remote-tag=2");

        peer.expects(481);
    }

    @Test
    void isRefreshedBySubscribeAndThenExpires() {
        var leg = subscribedCall();
        leg.sends("SUBSCRIBE", "Event: refer;id=1", "Expires: 20");
        peer.expects(481);
        leg.sends("SUBSCRIBE", "Event: refer;id=12", "Expires: 20");
        assertThat(header(peer.expects(200), "Expires")).isEqualTo("20");
        expectNotify("180 Ringing", "active;expires=20");
        clock.advance(Duration.ofSeconds(20));
        expectNotify("180 Ringing", "terminated;reason=timeout");

        assertThat(agent.usage().subscriptions()).isZero();
    }

    @Test
    void isEndedBySubscribe() {
        subscribedCall().sends("SUBSCRIBE", "Event: refer", "Expires: 0");
        peer.expects(200);

        expectNotify("180 Ringing", "terminated;reason=timeout");
    }

    @Test
    void a481ToNotifyEndsTheSubscriptionButNotTheCall() {
        confirmedIncomingCall().sends("REFER", REFER_TO);
        Subscription subscription = heard.referral.accept();
        peer.expects(202);
        subscription.notify(100);
        peer.responds(peer.expects(Method.NOTIFY), 481);
        subscription.finish(200);

        assertThat(agent.usage().subscriptions()).isZero();
        assertThat(incoming.phase()).isEqualTo(Phase.CONFIRMED);
    }

    @Test
    void answersForAnApplicationThatDoesNot() {
        var leg = confirmedIncomingCall();
        leg.sends("REFER", REFER_TO);
        clock.advance(TIMEOUT.dividedBy(2));
        peer.expects(500);
        leg.sends("REFER", REFER_TO);
        leg.sends("BYE");
        peer.expects(200);
        peer.expects(487);
        heard.referral.accept().notify(100);

        assertThat(heard.referral.isPending()).isFalse();
    }

    private ScriptedPeer.Leg subscribedCall() {
        var leg = confirmedIncomingCall();
        leg.sends("REFER", REFER_TO);
        heard.referral.accept().notify(180);
        peer.expects(202);
        expectNotify("180 Ringing", "active;expires=300");
        return leg;
    }

    private SipRequest expectNotify(String status, String state) {
        SipRequest notify = peer.expects(Method.NOTIFY);
        assertThat(text(notify.body().octets())).isEqualTo("SIP/2.0 " + status + "\r\n");
        assertThat(header(notify, "Subscription-State")).isEqualTo(state);
        peer.responds(notify, 200);
        return notify;
    }
}
