package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.MalformedSipException;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipParser;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.SipTimers;

class SessionTimerTest extends UserAgentFixture {
    private static final String TIMER = "Supported: timer";
    private static final String ALLOW_UPDATE = "Allow: INVITE, UPDATE";
    private static final Duration HALF = Duration.ofMinutes(15);

    /** RFC 4028 table 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path  | Subject: none                      | 90   | 1800;refresher=uas | ''
            path  | Session-Expires: 600               | 90   | 600;refresher=uas  | ''
            path  | Session-Expires: 30                | 90   | 90;refresher=uas   | ''
            timer | Subject: none                      | 3600 | 3600;refresher=uas | timer
            timer | x: 600                             | 90   | 600;refresher=uac  | timer
            timer | Session-Expires: 600;refresher=uac | 90   | 600;refresher=uac  | timer
            timer | Session-Expires: 600;refresher=uas | 90   | 600;refresher=uas  | timer
            timer | Session-Expires: 7200              | 90   | 1800;refresher=uac | timer
            timer | Session-Expires: 7200              | 3600 | 3600;refresher=uac | timer
            timer | Session-Expires: soon              | 90   | 1800;refresher=uas | timer
            """)
    void grantsAnIntervalAndChoosesTheRefresher(
            String supported, String asked, int least, String granted, String require) {
        ScriptedPeer.Leg leg = offeredCall(SDP, "Supported: " + supported, asked, "Min-SE: " + least);
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse success = peer.expects(200);
        leg.acks(success);

        assertThat(header(success, "Session-Expires")).isEqualTo(granted);
        assertThat(header(success, "Require")).isEqualTo(require);
    }

    @Test
    void anIntervalUnder90SecondsGets422() {
        ScriptedPeer.Leg leg = peer.newLeg();
        leg.sends("INVITE", SDP, TIMER, "Session-Expires: 89");
        SipResponse refusal = peer.expects(422);
        leg.acks(refusal);

        assertThat(header(refusal, "Min-SE")).isEqualTo("90");
        assertThat(sessions).isEmpty();
    }

    @Test
    void triesTheInviteAgainAfter422UntilTheDemandStopsRising() {
        SipRequest first = call();
        assertThat(header(first, "Session-Expires")).isEqualTo("1800");
        peer.responds(first, 422, "Min-SE: 3600");
        peer.expects(Method.ACK);

        SipRequest second = peer.expects(Method.INVITE);
        assertThat(second.callId()).isEqualTo(first.callId());
        assertThat(second.cseq().number()).isEqualTo(2);
        assertThat(header(second, "Session-Expires")).isEqualTo("3600");
        assertThat(header(second, "Min-SE")).isEqualTo("3600");
        assertThat(heard.events).isEmpty();

        peer.responds(second, 422, "Min-SE: 3600");
        peer.expects(Method.ACK);
        assertThat(heard.ending).isInstanceOf(Ending.Rejected.class);
    }

    @Test
    void endsTheSessionShortlyBeforeExpiryUnlessThePeerRefreshes() {
        ScriptedPeer.Leg leg = confirmedIncomingCall(TIMER, "Session-Expires: 120");
        clock.advance(Duration.ofSeconds(60));
        leg.sends("UPDATE", TIMER, "Session-Expires: 120;refresher=uac");
        heard.modification.accept(Headers.NONE, Body.NONE);
        peer.expects(200);

        clock.advance(Duration.ofSeconds(87));
        peer.expectsNothing();
        clock.advance(Duration.ofSeconds(1));
        peer.responds(peer.expects(Method.BYE), 200);
        assertThat(heard.ending).isEqualTo(new Ending.Expired());
    }

    @Test
    void refreshesByUpdateAtHalfTheIntervalAndMeetsA422() {
        confirmedOutgoingCall(SDP, ALLOW_UPDATE, "Require: timer", "Session-Expires: 100;refresher=uac");
        clock.advance(Duration.ofSeconds(50));
        SipRequest refresh = peer.expects(Method.UPDATE);
        assertThat(header(refresh, "Session-Expires")).isEqualTo("100;refresher=uac");
        assertThat(refresh.body().isEmpty()).isTrue();

        peer.responds(refresh, 422, "Min-SE: 200");
        clock.advance(Duration.ZERO);
        SipRequest again = peer.expects(Method.UPDATE);
        assertThat(header(again, "Session-Expires")).isEqualTo("200;refresher=uac");
        peer.responds(again, 200, "Session-Expires: 200;refresher=uac");

        clock.advance(Duration.ofSeconds(100));
        peer.responds(peer.expects(Method.UPDATE), 200);
        assertThat(heard.events).isEmpty();
    }

    @Test
    void refreshesAPeerWithoutTimersByReInviteWithOurLatestSdp() {
        ScriptedPeer.Leg leg = confirmedIncomingCall();
        Body held = Body.of(Body.SDP, text(OUR_SDP.octets()) + "a=recvonly\r\n");
        clock.advance(Duration.ofMinutes(10));
        leg.sends("INVITE", SDP);
        peer.expects(100);
        heard.modification.accept(Headers.NONE, held);
        leg.acks(peer.expects(200));

        clock.advance(HALF);
        SipRequest refresh = peer.expects(Method.INVITE);
        assertThat(refresh.body()).isEqualTo(held);
        peer.responds(refresh, 481);
        peer.expects(Method.ACK);
        assertThat(heard.ending).isEqualTo(new Ending.DialogLost(481));
    }

    @Test
    void passesOnTheAnswerToARefreshByReInvite() {
        confirmedOutgoingCall(SDP);
        clock.advance(HALF);
        peer.responds(peer.expects(Method.INVITE), 200, SDP);
        peer.expects(Method.ACK);

        assertThat(heard.events).containsExactly("refresh answered");
    }

    @Test
    void expiresAfterTwoRefreshesHaveFailed() {
        confirmedOutgoingCall(SDP, ALLOW_UPDATE);
        clock.advance(HALF);
        for (int i = 0; i < 2; i++) {
            peer.responds(peer.expects(Method.UPDATE), 503);
            clock.advance(HALF.dividedBy(2));
        }
        peer.responds(peer.expects(Method.BYE), 200);
        assertThat(heard.ending).isEqualTo(new Ending.Expired());
    }

    @Test
    void aPeerWithoutTimersThatRefusesEveryRefreshKeepsItsCall() {
        confirmedOutgoingCall(SDP, ALLOW_UPDATE);
        for (int i = 0; i < 3; i++) {
            clock.advance(HALF);
            peer.responds(peer.expects(Method.UPDATE), 405);
            peer.responds(peer.expects(Method.INVITE), 488);
            peer.expects(Method.ACK);
        }
        assertThat(outgoing.phase()).isEqualTo(Phase.CONFIRMED);
    }

    @Test
    void whenTurnedOffItAsksForNothingAndStillHonoursThePeer() throws MalformedSipException {
        var interval = new SessionInterval(
                new SipSettings(SipTimers.DEFAULT, SipSettings.DEFAULT.maxTransactions(), Optional.empty()));

        assertThat(interval.proposal()).isEqualTo(Headers.NONE);
        assertThat(interval.grant(inviteWith(TIMER))).isEqualTo(Headers.NONE);
        assertThat(interval.grant(inviteWith(TIMER, "Session-Expires: 7200")).first("Session-Expires"))
                .contains("7200;refresher=uac");
    }

    private SipRequest inviteWith(String... headers) throws MalformedSipException {
        String text = peer.newLeg().request("INVITE", headers);
        return (SipRequest) SipParser.parse(Octets.copyOf(text.getBytes(StandardCharsets.UTF_8)));
    }
}
