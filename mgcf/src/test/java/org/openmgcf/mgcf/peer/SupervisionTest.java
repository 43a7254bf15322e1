package org.openmgcf.mgcf.peer;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.mgcf.ladder.Isup.anm;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.rlc;
import static org.openmgcf.mgcf.ladder.Media.rtpFrom;
import static org.openmgcf.mgcf.ladder.Sip.description;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.response;
import static org.openmgcf.sip.message.Method.ACK;
import static org.openmgcf.sip.message.Method.BYE;
import static org.openmgcf.sip.message.Method.INVITE;
import static org.openmgcf.sip.message.Method.OPTIONS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;

/** What becomes of calls when a peer dies: probing for the new ones, and the session timer for those that exist. */
class SupervisionTest extends Ladder {
    @Test
    void callsGoToTheNextPeerWhileTheFirstFailsItsProbes() {
        configure(new Config().peer("probe: 10s").route("from: pstn, to: [ims, ims2]"));
        ims.expectsNew(OPTIONS);
        nextCallGoesTo("127.0.0.1");

        clock.advance(ofSeconds(32));
        nextCallGoesTo("127.0.0.2");

        clock.advance(ofSeconds(10));
        ims.expectsNew(OPTIONS).sends(response(200));
        nextCallGoesTo("127.0.0.1");

        clock.advance(ofSeconds(10));
        ims.expectsNew(OPTIONS).sends(response(503));
        nextCallGoesTo("127.0.0.2");
        gateway.refuseNewCalls();
    }

    @Test
    void callIsReleasedAtOnceWhenItsOnlyPeerIsDown() {
        configure(new Config().peer("probe: 10s"));
        ims.expectsNew(OPTIONS).sends(response(503));

        pstn.calls(iam(ALICE, TELEPHONE));
        pstn.expects(REL);
        pstn.sends(rlc());
        gateway.refuseNewCalls();
    }

    @Test
    void circuitIsReleasedWhenThePeerStopsRefreshing() {
        Phone alice = ims.sends(invite(TELEPHONE).with("Supported: timer", "Session-Expires: 120"));
        pstn.expects(IAM);
        pstn.sends(anm());
        alice.expects(200);
        alice.acks();

        clock.advance(ofSeconds(87));
        pstn.expectsNothing();
        clock.advance(ofSeconds(1));
        alice.accepts(BYE);
        exchangeIsReleased(127);
    }

    @ParameterizedTest
    @EnumSource
    void circuitIsReleasedWhenAPeerWithoutTimersIgnoresOurRefresh(Origin origin) {
        configure(new Config().sip("session-timer: 100s"));
        Phone alice = answeredCall(origin);
        clock.advance(ofSeconds(50));
        alice.expects(INVITE);
        alice.answers();

        clock.advance(ofSeconds(50));
        alice.expects(INVITE);
        clock.advance(ofSeconds(32));
        alice.accepts(BYE);
        exchangeIsReleased(127);
    }

    @Test
    void mediaFollowsTheAnswerToOurRefresh() {
        configure(new Config().sip("session-timer: 100s"));
        Phone alice = answeredCall(Origin.SIP);
        clock.advance(ofSeconds(50));
        alice.expects(INVITE);
        alice.sends(response(200).sdp(description("m=audio 7000 RTP/AVP 8")));
        alice.expects(ACK);
        media.plays(1, rtpFrom(7000));
        hangsUp(alice);
    }

    @Test
    void nothingIsRefreshedWithTheSessionTimerOff() {
        configure(new Config().sip("session-timer: off"));
        Phone alice = answeredCall(Origin.SIP);
        clock.advance(ofHours(5));
        hangsUp(alice);
    }

    private void nextCallGoesTo(String host) {
        pstn.calls(iam(ALICE, TELEPHONE));
        Phone callee = ims.expectsInvite();
        assertThat(callee.host()).isEqualTo(host);
        isBusy(callee);
    }
}
