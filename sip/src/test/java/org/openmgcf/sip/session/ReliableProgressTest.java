package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;

class ReliableProgressTest extends UserAgentFixture {
    private static final String SUPPORTED = "Supported: 100rel";
    private static final String REQUIRE = "Require: 100rel";

    @Test
    void progressIsUnreliableUnlessTheCallerSupports100rel() {
        offeredCall(SDP);
        incoming.progress(180, Headers.NONE, Body.NONE);

        assertThat(incoming.progressIsReliable()).isFalse();
        assertThat(peer.expects(180).headers().has("RSeq")).isFalse();
    }

    @Test
    void repeatsAResponseAtDoublingIntervalsAndFailsTheCallWithoutPrack() {
        ScriptedPeer.Leg leg = offeredCall(SDP, REQUIRE);
        incoming.progress(180, Headers.NONE, Body.NONE);
        assertThat(header(peer.expects(180), "Require")).isEqualTo("100rel");

        assertThat(sendingTimesWithin(TIMEOUT.minusMillis(100)))
                .containsExactly(500L, 1500L, 3500L, 7500L, 15_500L, 31_500L);
        clock.advance(Duration.ofMillis(100));
        leg.acks(peer.expects(500));
        assertThat(heard.ending).isEqualTo(new Ending.NoPrack());
    }

    @Test
    void laterResponsesAndTheSuccessWaitForThePrack() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        incoming.progress(180, Headers.NONE, Body.NONE);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        incoming.accept(Headers.NONE, Body.NONE);
        SipResponse ringing = peer.expects(180);
        peer.expectsNothing();

        prack(leg, ringing);
        peer.expects(200);
        SipResponse progress = peer.expects(183);
        assertThat(number(progress)).isEqualTo(number(ringing) + 1);
        peer.expectsNothing();

        prack(leg, progress);
        assertThat(peer.expects(200).cseq().method()).isEqualTo("PRACK");
        leg.acks(peer.expects(200));
        assertThat(heard.events).containsExactly("confirmed");
    }

    @Test
    void successOvertakesAResponseWithoutSdpWhosePrackIsStillAccepted() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        incoming.progress(180, Headers.NONE, Body.NONE);
        incoming.accept(Headers.NONE, OUR_SDP);
        SipResponse ringing = peer.expects(180);
        leg.acks(peer.expects(200));
        clock.advance(T1);

        prack(leg, ringing);
        peer.expects(200);
    }

    @Test
    void cancelEndsACallWhoseSuccessIsHeldBack() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        incoming.accept(Headers.NONE, Body.NONE);
        peer.expects(183);

        leg.cancels();
        peer.expects(200);
        leg.acks(peer.expects(487));
        assertThat(heard.ending).isInstanceOf(Ending.Cancelled.class);
    }

    @Test
    void anUnmatchedPrackGets481() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        incoming.progress(180, Headers.NONE, Body.NONE);
        SipResponse ringing = peer.expects(180);
        leg.learnsTag(ringing);

        for (String wrong : List.of((number(ringing) + 1) + " 11 INVITE", number(ringing) + " 12 INVITE", "x", "")) {
            leg.sends("PRACK", "RAck: " + wrong);
            peer.expects(481);
        }
        prack(leg, ringing);
        peer.expects(200);
        prack(leg, ringing);
        peer.expects(481);
    }

    @Test
    void thePrackAnswersOurOfferAndNoUpdateMayOvertakeIt() {
        ScriptedPeer.Leg leg = offeredCall(SUPPORTED);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        SipResponse offer = peer.expects(183);
        leg.learnsTag(offer);
        leg.sends("UPDATE", SDP);
        peer.expects(491);

        prack(leg, offer, SDP);
        assertThat(peer.expects(200).body().isEmpty()).isTrue();
        assertThat(heard.prack.body().sdp()).isPresent();

        leg.sends("UPDATE", SDP);
        heard.modification.accept(Headers.NONE, OUR_SDP);
        peer.expects(200);
        assertThat(heard.events).containsExactly("progress acknowledged", "modification");
    }

    @Test
    void aNewOfferInThePrackIsAModification() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        prack(leg, peer.expects(183), SDP);
        heard.modification.accept(Headers.NONE, OUR_SDP);

        SipResponse answer = peer.expects(200);
        assertThat(answer.cseq().method()).isEqualTo("PRACK");
        assertThat(answer.body()).isEqualTo(OUR_SDP);
    }

    @Test
    void longRingingIsRenewedUnderANewNumber() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        incoming.progress(180, Headers.NONE, OUR_SDP);
        SipResponse first = peer.expects(180);
        prack(leg, first);
        peer.expects(200);

        clock.advance(Duration.ofMinutes(1));
        assertThat(number(peer.expects(180))).isEqualTo(number(first) + 1);
    }

    @Test
    void responsesPastTheBoundAreDroppedAndCounted() {
        offeredCall(SDP, SUPPORTED);
        for (int i = 0; i < 20; i++) {
            incoming.progress(183, Headers.NONE, Body.NONE);
        }
        peer.expects(183);
        assertThat(count(Counter.SIP_LIMIT_REACHED)).isEqualTo(4);
    }

    @Test
    void ourEarlyOfferAsCalleeWaitsForThePrackOfTheAnswer() {
        ScriptedPeer.Leg leg = offeredCall(SDP, SUPPORTED);
        List<Outcome> outcomes = update(incoming, OUR_SDP);
        incoming.progress(180, Headers.NONE, Body.NONE);
        prack(leg, peer.expects(180));
        peer.expects(200);
        incoming.progress(183, Headers.NONE, OUR_SDP);
        prack(leg, peer.expects(183));
        peer.expects(200);

        peer.responds(peer.expects(Method.UPDATE), 200, SDP);
        assertThat(outcomes).singleElement().isInstanceOf(Outcome.Accepted.class);
    }

    @Test
    void acknowledgesEachForkInOrderAndReportsNoRetransmission() {
        SipRequest invite = call();
        assertThat(header(invite, "Supported")).contains("100rel", "precondition", "timer");

        peer.respondsAs("a", invite, 183, REQUIRE, "RSeq: 7");
        expectPrack("a", "7 1 INVITE");
        peer.respondsAs("a", invite, 183, REQUIRE, "RSeq: 7");
        peer.respondsAs("a", invite, 181, REQUIRE, "RSeq: 9");
        peer.respondsAs("b", invite, 182, REQUIRE, "RSeq: 7");
        expectPrack("b", "7 1 INVITE");
        peer.respondsAs("a", invite, 180, REQUIRE, "RSeq: 8");
        expectPrack("a", "8 1 INVITE");

        assertThat(heard.events).containsExactly("progress 183", "progress 182", "progress 180");
    }

    @Test
    void ourEarlyOfferGoesToTheForkThatAnsweredReliably() {
        SipRequest invite = call();
        List<Outcome> outcomes = update(outgoing, OUR_SDP);
        peer.respondsAs("a", invite, 183, SDP);
        peer.expectsNothing();
        peer.respondsAs("b", invite, 183, REQUIRE, "RSeq: 1", SDP);
        peer.respondsAs("c", invite, 180);
        expectPrack("b", "1 1 INVITE");

        SipRequest update = peer.expects(Method.UPDATE);
        assertThat(update.to().tag()).contains("b");
        peer.responds(update, 481);
        assertThat(outcomes).containsExactly(new Outcome.Refused(481));
        assertThat(outgoing.phase()).isEqualTo(Phase.EARLY);
    }

    @Test
    void anUpdateToAForkThatLosesIsSentAgainToTheWinner() {
        SipRequest invite = call();
        List<Outcome> outcomes = update(outgoing, Body.NONE);
        peer.respondsAs("a", invite, 180);
        SipRequest first = peer.expects(Method.UPDATE);
        peer.respondsAs("b", invite, 200, SDP);
        peer.expects(Method.ACK);
        peer.responds(first, 200);
        clock.advance(Duration.ZERO);

        assertThat(peer.expects(Method.UPDATE).to().tag()).contains("b");
        assertThat(outcomes).isEmpty();
    }

    private static List<Outcome> update(Session session, Body body) {
        var outcomes = new ArrayList<Outcome>();
        session.modify(Method.UPDATE, () -> Optional.of(new Content(Headers.NONE, body)), outcomes::add);
        return outcomes;
    }

    private void expectPrack(String tag, String rack) {
        SipRequest prack = peer.expects(Method.PRACK);
        assertThat(prack.to().tag()).contains(tag);
        assertThat(header(prack, "RAck")).isEqualTo(rack);
        peer.expectsNothing();
        peer.responds(prack, 200);
    }

    private static void prack(ScriptedPeer.Leg leg, SipResponse response, String... more) {
        leg.learnsTag(response);
        String rack = "RAck: " + number(response) + " " + response.cseq();
        leg.sends("PRACK", Stream.concat(Stream.of(rack), Stream.of(more)).toArray(String[]::new));
    }

    private static long number(SipResponse response) {
        return Long.parseLong(header(response, "RSeq"));
    }
}
