package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Protocol;

class ModificationTest extends UserAgentFixture {
    private final List<Outcome> outcomes = new ArrayList<>();
    private int offers;

    @Test
    void acceptsAReInviteLaterAndTakesItsContact() {
        var leg = confirmedIncomingCall();
        leg.sends("INVITE", SDP, "Contact: <sip:moved@192.0.2.4>");
        peer.expects(100);
        heard.modification.accept(Headers.NONE, OUR_SDP);
        peer.expects(200);
        clock.advance(T1);
        leg.acks(peer.expects(200));
        assertThat(sendingTimesWithin(TIMEOUT)).isEmpty();
        incoming.hangUp(Headers.NONE);

        assertThat(peer.expects(Method.BYE).uri()).hasToString("sip:moved@192.0.2.4");
        assertThat(heard.events).containsExactly("modification", "modification confirmed");
    }

    @Test
    void whileAnAckOwesTheAnswerNeitherSideMayOffer() {
        var leg = confirmedIncomingCall();
        leg.sends("INVITE");
        peer.expects(100);
        heard.modification.accept(Headers.NONE, OUR_SDP);
        SipResponse ok = peer.expects(200);
        modify(incoming, Method.UPDATE);
        leg.sends("UPDATE", SDP);
        peer.expects(491);
        assertThat(offers).isZero();
        leg.acks(ok, SDP);

        assertThat(heard.ack.body().sdp()).isPresent();
        peer.expects(Method.UPDATE);
    }

    @ParameterizedTest
    @CsvSource({"INVITE, INVITE", "INVITE, UPDATE", "UPDATE, UPDATE", "UPDATE, INVITE"})
    void refusesASecondOfferWhileTheFirstIsUnanswered(String first, String second) {
        var leg = confirmedIncomingCall();
        leg.sends(first, SDP);
        peer.takeAll();
        leg.sends(second, SDP);

        assertThat(peer.expects(500).headers().number("Retry-After").orElseThrow())
                .isBetween(0L, 10L);
        assertThat(heard.events).containsExactly("modification");
    }

    @Test
    void takesAnEarlyOfferOnlyOnceTheFirstHasItsAnswer() {
        var leg = offeredCall(SDP);
        incoming.progress(180, Headers.NONE, Body.NONE);
        leg.learnsTag(peer.expects(180));
        leg.sends("UPDATE", SDP);
        peer.expects(500);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        peer.expects(183);
        leg.sends("UPDATE", SDP);
        heard.modification.accept(Headers.NONE, OUR_SDP);

        assertThat(peer.expects(200).cseq().method()).isEqualTo("UPDATE");
    }

    @Test
    void takesAnUpdateInAnEarlyDialogOfOurs() {
        SipRequest invite = call();
        peer.responds(invite, 180);
        var leg = peer.calleeOf(invite);
        leg.sends("UPDATE", SDP);
        peer.expects(491);
        peer.responds(invite, 183, SDP);
        leg.sends("UPDATE", SDP);
        heard.modification.reject(488, Headers.NONE);

        peer.expects(488);
    }

    @Test
    void answersForAnApplicationThatDoesNot() {
        var leg = confirmedIncomingCall();
        leg.sends("UPDATE");
        clock.advance(TIMEOUT.dividedBy(2));
        peer.expects(500);
        leg.sends("UPDATE");
        leg.sends("BYE");
        peer.expects(200);
        peer.expects(487);

        assertThat(heard.modification.isPending()).isFalse();
    }

    @Test
    void endsTheCallWhenAReInviteIsNeverAcknowledged() {
        confirmedIncomingCall().sends("INVITE", SDP);
        heard.modification.accept(Headers.NONE, OUR_SDP);
        clock.advance(TIMEOUT);

        assertThat(peer.takeAll()).last().asString().startsWith("BYE");
        assertThat(heard.ending).isInstanceOf(Ending.NoAck.class);
    }

    @Test
    void sendsRequestsOneAtATimeOnceTheCallIsConfirmed() {
        var leg = offeredCall(SDP);
        incoming.accept(Headers.NONE, OUR_SDP);
        modify(incoming, Method.INVITE);
        incoming.modify(Method.INVITE, Optional::empty, outcomes::add);
        modify(incoming, Method.UPDATE);
        leg.acks(peer.expects(200));
        SipRequest reInvite = peer.expects(Method.INVITE);
        peer.expectsNothing();
        peer.responds(reInvite, 200, SDP);
        assertThat(peer.expects(Method.ACK).cseq().number())
                .isEqualTo(reInvite.cseq().number());
        peer.responds(peer.expects(Method.UPDATE), 488);
        peer.responds(reInvite, 200, SDP);
        peer.expects(Method.ACK);

        assertThat(outcomes)
                .hasSize(2)
                .endsWith(new Outcome.Refused(488))
                .first()
                .isInstanceOf(Outcome.Accepted.class);
    }

    @Test
    void afterGlareTheCallerWaitsLongerAndOffersAfresh() {
        var leg = confirmedOutgoingCall();
        modify(outgoing, Method.INVITE);
        SipRequest ours = peer.expects(Method.INVITE);
        leg.sends("INVITE", SDP);
        leg.acks(peer.expects(491));
        peer.responds(ours, 491);
        peer.expects(Method.ACK);
        clock.advance(Duration.ofMillis(2090));
        leg.sends("INVITE", SDP);
        peer.expects(100);
        clock.advance(Duration.ofMillis(1910));
        heard.modification.accept(Headers.NONE, OUR_SDP);
        leg.acks(peer.expects(200));

        assertThat(header(peer.expects(Method.INVITE), "Subject")).isEqualTo("offer 2");
    }

    @Test
    void theCalleeTriesFiveTimesWithinTwoSecondsEach() {
        peer.source = ScriptedPeer.endpoint(Protocol.TCP, "192.0.2.1", 5070);
        confirmedIncomingCall();
        modify(incoming, Method.UPDATE);
        for (int tries = 0; tries < 5; tries++) {
            peer.responds(peer.expects(Method.UPDATE), 491);
            clock.advance(Duration.ofSeconds(2));
        }

        assertThat(outcomes).containsExactly(new Outcome.Refused(491));
    }

    @Test
    void letsAnUpdateWithoutAnOfferCrossOurReInvite() {
        var leg = confirmedOutgoingCall();
        modify(outgoing, Method.INVITE);
        peer.expects(Method.INVITE);
        leg.sends("UPDATE");
        heard.modification.accept(Headers.NONE, Body.NONE);

        peer.expects(200);
    }

    @Test
    void cancelsAReInviteThatGetsNoFinalResponse() {
        confirmedOutgoingCall();
        modify(outgoing, Method.INVITE);
        SipRequest reInvite = peer.expects(Method.INVITE);
        peer.responds(reInvite, 100);
        clock.advance(TIMEOUT);
        peer.responds(peer.expects(Method.CANCEL), 200);
        peer.responds(reInvite, 487);
        peer.expects(Method.ACK);

        assertThat(outcomes).containsExactly(new Outcome.Refused(487));
        assertThat(outgoing.phase()).isEqualTo(Phase.CONFIRMED);
    }

    @ParameterizedTest
    @CsvSource({"481, 0", "408, 1"})
    void losesTheDialog(int status, int byes) {
        confirmedOutgoingCall();
        modify(outgoing, Method.UPDATE);
        peer.responds(peer.expects(Method.UPDATE), status);

        assertThat(peer.takeAll()).hasSize(byes).allMatch(line -> line.startsWith("BYE"));
        assertThat(heard.ending).isEqualTo(new Ending.DialogLost(status));
    }

    @Test
    void acknowledgesA200ThatComesAfterTheCallHasEnded() {
        var leg = confirmedOutgoingCall();
        modify(outgoing, Method.INVITE);
        SipRequest reInvite = peer.expects(Method.INVITE);
        leg.sends("BYE");
        peer.expects(200);
        peer.responds(reInvite, 200, SDP);
        peer.expects(Method.ACK);

        assertThat(outcomes).isEmpty();
    }

    @Test
    void doesNotWaitForEverOnAReInviteOfACallThatHasEnded() {
        confirmedOutgoingCall();
        modify(outgoing, Method.INVITE);
        SipRequest reInvite = peer.expects(Method.INVITE);
        outgoing.hangUp(Headers.NONE);
        peer.responds(peer.expects(Method.BYE), 200);
        peer.responds(reInvite, 100);
        clock.advance(TIMEOUT.multipliedBy(2));

        assertThat(peer.takeAll()).isNotEmpty().allMatch(line -> line.startsWith("CANCEL"));
        assertThat(agent.usage()).isEqualTo(Usage.NONE);
    }

    private void modify(Session session, Method method) {
        session.modify(
                method,
                () -> Optional.of(new Content(Headers.of("Subject", "offer " + ++offers), OUR_SDP)),
                outcomes::add);
    }
}
