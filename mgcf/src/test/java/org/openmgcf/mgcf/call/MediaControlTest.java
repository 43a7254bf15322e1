package org.openmgcf.mgcf.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.ACM;
import static org.openmgcf.isup.message.MessageType.ANM;
import static org.openmgcf.isup.message.MessageType.CGB;
import static org.openmgcf.isup.message.MessageType.CGU;
import static org.openmgcf.isup.message.MessageType.GRA;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.parameter.ParameterType.NATURE_OF_CONNECTION_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.USER_SERVICE_INFORMATION;
import static org.openmgcf.mgcf.ladder.Isup.acmSubscriberFree;
import static org.openmgcf.mgcf.ladder.Isup.anm;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.octets;
import static org.openmgcf.mgcf.ladder.Isup.parameter;
import static org.openmgcf.mgcf.ladder.Isup.rel;
import static org.openmgcf.mgcf.ladder.Media.SILENCE;
import static org.openmgcf.mgcf.ladder.Sip.description;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.request;
import static org.openmgcf.mgcf.ladder.Sip.response;
import static org.openmgcf.sip.message.Method.ACK;
import static org.openmgcf.sip.message.Method.BYE;
import static org.openmgcf.sip.message.Method.INVITE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaStream;
import org.openmgcf.media.TelephoneEvent;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Media;
import org.openmgcf.mgcf.ladder.Phone;

class MediaControlTest extends Ladder {

    @Test
    void responsesWaitForTheMediaGatewaysOwnAddress() {
        media.isSlow();
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(acmSubscriberFree());
        pstn.sends(anm());
        alice.expectsNothing();
        media.chooses(1, 4002, Codec.PCMA);
        alice.expects(180).body("c=IN IP4 192.0.2.7", "m=audio 4002 RTP/AVP 8");
        alice.expects(200);
        alice.acks();
        media.joins(1, alice);
        hangsUp(alice);
    }

    @Test
    void repeatAttemptAfterAGroupResetPassesOverACircuitWhoseCallStillHasItsMedia() {
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM).onCircuit(1);
        Phone bob = answeredCall(Origin.SIP);

        pstn.on(1).sends(octets("17 01 01 03"));
        pstn.expects(GRA);
        bob.accepts(BYE);
        pstn.expects(IAM).onCircuit(3);
        telephoneIsBusyFor(alice);
    }

    @Test
    void inviteWaitsForItTooAndOffersOnlyWhatItCanServe() {
        media.isSlow();
        pstn.calls(iam());
        ims.expectsNothing();
        media.chooses(4, 4002, Codec.PCMU);
        Phone alice = ims.expectsInvite();
        alice.got().body("c=IN IP4 192.0.2.7", "m=audio 4002 RTP/AVP 0");
        isBusy(alice);
    }

    @Test
    void earlyDialogForPreconditionsWaitsForTheAddress() {
        media.isSlow();
        Phone alice = ims.sends(invite(TELEPHONE)
                .with("Supported: 100rel, precondition")
                .sdp(description(
                        "m=audio 7000 RTP/AVP 8", "a=curr:qos local none", "a=des:qos mandatory local sendrecv")));
        pstn.expects(IAM);
        alice.expectsNothing();
        media.chooses(1, 4002, Codec.PCMA);
        alice.expects(183).body("m=audio 4002 RTP/AVP 8");
        telephoneIsBusyFor(alice);
    }

    @Test
    void offerThatTheMediaGatewayCannotServeGets488() {
        media.isSlow();
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(acmSubscriberFree());
        media.chooses(1, 4002, Codec.PCMU);
        alice.expects(488);
        exchangeIsReleased(88);
    }

    @ParameterizedTest
    @CsvSource({"NO_RESOURCES,503,47", "TIMED_OUT,503,47", "REFUSED,503,47", "UNSUPPORTED,488,65"})
    void failureCostsOnlyItsOwnCall(MediaConnection.Failure failure, int status, int cause) {
        Phone talking = answeredCall(Origin.SIP);
        media.isSlow();
        Phone bob = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        media.fails(2, failure);
        bob.expects(status).cause(cause).contains("media gateway");
        exchangeIsReleased(cause);
        pstn.calls(iam());
        media.fails(4, failure);
        exchangeIsReleased(cause);
        pstn.on(1);
        hangsUp(talking);
    }

    @ParameterizedTest
    @EnumSource(Origin.class)
    void failureAfterTheAnswerClearsBothSides(Origin origin) {
        Phone alice = answeredCall(origin);
        media.fails(pstn.cic(), MediaConnection.Failure.REFUSED);
        alice.accepts(BYE).cause(47);
        exchangeIsReleased(47);
    }

    @Test
    void callThatEndsWhileWaitingLeavesNothing() {
        media.isSlow();
        pstn.calls(iam());
        pstn.sends(rel(16));
        pstn.expects(RLC);
        ims.sends(invite(TELEPHONE)).cancels();
        pstn.expects(IAM);
        exchangeIsReleased(16);
    }

    @Test
    void audioPassesOnlyTowardsTheCallerUntilTheAnswer() {
        Phone alice = alertingCall(Origin.SIP);
        media.passesOnlyTo(1, alice);
        pstn.sends(anm());
        alice.expects(200);
        alice.acks();
        media.joins(1, alice);
        hangsUp(alice);

        pstn.calls(iam());
        Phone bob = ims.expectsInvite();
        bob.sends(response(183).sdp(bob.sdp()));
        pstn.expects(ACM);
        assertThat(media.streamOn(4))
                .get()
                .extracting(MediaStream::sends, MediaStream::receives)
                .containsExactly(false, true);
        bob.answers();
        pstn.expects(ANM);
        assertThat(media.streamOn(4))
                .get()
                .extracting(MediaStream::sends, MediaStream::receives)
                .containsExactly(true, true);
        hangsUp(bob);
    }

    @Test
    void circuitIsLoopedFromAnIamThatChecksItUntilCot() {
        pstn.calls(iam().with(parameter(NATURE_OF_CONNECTION_INDICATORS, "04")));
        media.plays(4, Media.LOOP);
        pstn.sends(octets("05 01"));
        media.plays(4, SILENCE);
        isBusy(ims.expectsInvite());
    }

    @Test
    void cotEndsTheLoopEvenIfItComesBeforeTheAddress() {
        media.isSlow();
        pstn.calls(iam().with(parameter(NATURE_OF_CONNECTION_INDICATORS, "04")));
        pstn.sends(octets("05 01"));
        media.chooses(4, 4002, Codec.PCMA);
        media.plays(4, SILENCE);
        isBusy(ims.expectsInvite());
    }

    @Test
    void circuitIsLoopedFromCcrUntilTheTestEnds() {
        pstn.on(2).sends(octets("11"));
        media.plays(2, Media.LOOP);
        pstn.sends(octets("05 00"));
        media.plays(2, SILENCE);
        pstn.sends(octets("11"));
        pstn.sends(octets("11"));
        media.plays(2, Media.LOOP);
        pstn.sends(rel(31));
        pstn.expects(RLC);
    }

    @Test
    void lostMediaGatewayClearsItsCallsAndBlocksItsCircuitsUntilItReturns() {
        Phone alice = answeredCall(Origin.SIP);
        media.watcherOf("pstn").onOutOfService(List.of(1, 2, 3, 4), "silent");
        alice.accepts(BYE);
        pstn.expects(CGB).is("18 01 01 02 03 0f");
        pstn.sends(octets("1a 01 01 02 03 0f"));
        ims.sends(invite(TELEPHONE)).expects(503);
        media.watcherOf("pstn").onInService(List.of(1, 2, 3, 4));
        pstn.expects(CGU).is("19 01 01 02 03 0f");
        pstn.sends(octets("1b 01 01 02 03 0f"));
        hangsUp(answeredCall(Origin.SIP));
    }

    @Test
    void amrAnswerKeepsThePackingAndTakesEventsAtItsOwnRate() {
        configure(new Config().media("codecs: [AMR-WB, AMR, PCMA], telephone-event: on"));
        Phone alice = ims.sends(invite(TELEPHONE)
                .sdp(description(
                        "m=audio 7000 RTP/AVP 98 104 100 101",
                        "a=rtpmap:98 EVS/16000",
                        "a=rtpmap:104 AMR-WB/16000/1",
                        "a=fmtp:104 octet-align=1; mode-set=0,1,2; evil=}",
                        "a=rtpmap:100 telephone-event/8000",
                        "a=rtpmap:101 telephone-event/16000")));
        pstn.expects(IAM).has(USER_SERVICE_INFORMATION, "90 90 a3");
        pstn.sends(octets("07 16 14 00"));
        alice.expects(200)
                .body(
                        "m=audio 40002 RTP/AVP 104 101",
                        "a=fmtp:104 octet-align=1;mode-set=0,1,2",
                        "a=rtpmap:101 telephone-event/16000");
        alice.acks();
        assertThat(media.streamOn(1).flatMap(MediaStream::events)).contains(new TelephoneEvent("101", 16000));
        alice.sends(request(INVITE));
        alice.expects(200).body("m=audio 40002 RTP/AVP 104 8 101 100");
        alice.sends(request(ACK).sdp(alice.sdp()));
        hangsUp(alice);
    }

    @Test
    void offerListsEachCodecOnceInItsOrderWithEventsForEachRate() {
        configure(new Config().media("codecs: [AMR-WB, AMR, PCMA, AMR], telephone-event: on"));
        pstn.calls(iam().with(parameter(USER_SERVICE_INFORMATION, "80 90 a3")));
        Phone alice = ims.expectsInvite();
        alice.got().body("m=audio 40008 RTP/AVP 99 98 8 102 101", "a=rtpmap:99 AMR-WB/16000", "a=rtpmap:98 AMR/8000");
        isBusy(alice);
    }
}
