package org.openmgcf.mgcf.setup;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.INF;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.parameter.NatureOfAddress.INTERNATIONAL;
import static org.openmgcf.isup.parameter.ParameterType.CALLED_PARTY_NUMBER;
import static org.openmgcf.isup.parameter.ParameterType.CALLING_PARTYS_CATEGORY;
import static org.openmgcf.isup.parameter.ParameterType.CALLING_PARTY_NUMBER;
import static org.openmgcf.isup.parameter.ParameterType.CAUSE_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.FORWARD_CALL_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.GENERIC_NUMBER;
import static org.openmgcf.isup.parameter.ParameterType.INFORMATION_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.NATURE_OF_CONNECTION_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.openmgcf.isup.parameter.ParameterType.USER_SERVICE_INFORMATION;
import static org.openmgcf.mgcf.ladder.Isup.acmNoIndication;
import static org.openmgcf.mgcf.ladder.Isup.acmSubscriberFree;
import static org.openmgcf.mgcf.ladder.Isup.anm;
import static org.openmgcf.mgcf.ladder.Isup.cpg;
import static org.openmgcf.mgcf.ladder.Isup.octets;
import static org.openmgcf.mgcf.ladder.Isup.rel;
import static org.openmgcf.mgcf.ladder.Isup.rlc;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.inviteTo;
import static org.openmgcf.mgcf.ladder.Sip.request;
import static org.openmgcf.sip.message.Method.ACK;
import static org.openmgcf.sip.message.Method.BYE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.OverBothProtocols;
import org.openmgcf.mgcf.ladder.Phone;

@OverBothProtocols
class CallFromSipTest extends Ladder {

    @Test
    void callRingsIsAnsweredAndIsClearedByTheCaller() {
        Phone alice = ims.sends(invite("+4930123456"));
        pstn.expects(IAM)
                .onCircuit(1)
                .has(NATURE_OF_CONNECTION_INDICATORS, "10")
                .has(FORWARD_CALL_INDICATORS, "48 00")
                .has(CALLING_PARTYS_CATEGORY, "0a")
                .has(TRANSMISSION_MEDIUM_REQUIREMENT, "03")
                .has(CALLED_PARTY_NUMBER, "03 90 03 21 43 65")
                .has(CALLING_PARTY_NUMBER, "03 13 04 11 11 11")
                .has(USER_SERVICE_INFORMATION, "90 90 a3")
                .has(GENERIC_NUMBER);
        pstn.sends(acmSubscriberFree());
        alice.expects(180).body("c=IN IP4 192.0.2.1", "m=audio 40002 RTP/AVP 8");
        pstn.sends(anm());
        alice.expects(200).body("m=audio 40002 RTP/AVP 8", "a=sendrecv");
        alice.acks();
        media.joins(1, alice);
        clock.advance(ofSeconds(42));
        alice.hangsUp();
        pstn.expects(REL).has(CAUSE_INDICATORS, "8a 90");
        pstn.sends(rlc());

        assertThat(records)
                .singleElement()
                .asString()
                .startsWith("call=1 trunk=pstn cic=1 peer=ims origin=sip calling=\"+4940111111\" called=\"+4930123456\""
                        + " talked=42000ms cleared-by=sip cause=\"16 (Normal call clearing)\" why=\"BYE received\"");
    }

    @Test
    void relAfterAnswerBecomesByeWithItsCause() {
        Phone alice = answeredCall(Origin.SIP);
        pstn.sends(rel(16));
        pstn.expects(RLC);
        alice.accepts(BYE).header("Reason", "Q.850;cause=16;text=\"Normal call clearing\";location=RLN");
    }

    @Test
    void byeWaitsForTheAck() {
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(octets("07 16 14 00"));
        alice.expects(200);
        pstn.sends(rel(16));
        pstn.expects(RLC);
        alice.expectsNothing();
        alice.acks();
        alice.accepts(BYE);
    }

    @ParameterizedTest
    @CsvSource({
        "1,404", "2,604", "16,480", "17,486", "21,403", "28,484", "34,503", "88,606", "102,504", "40,503", "127,500"
    })
    void relBeforeAnswerBecomesTheLateTablesResponse(int cause, int status) {
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(rel(cause));
        pstn.expects(RLC);
        alice.expects(status).cause(cause);
    }

    @Test
    void reasonInCancelDecidesTheCause() {
        Phone alice = alertingCall(Origin.SIP);
        alice.cancels("Reason: Q.850;cause=31;location=LN");
        pstn.expects(REL).has(CAUSE_INDICATORS, "82 9f");
        pstn.sends(rlc());
    }

    @Test
    void releasesCircuitWhenCancelCrossesAnswer() {
        Phone alice = alertingCall(Origin.SIP);
        alice.cancels();
        pstn.expects(REL).cause(16);
        pstn.sends(anm());
        pstn.expectsNothing();
        assertThat(gateway.status().trunks().get(0).free()).isEqualTo(3);
        pstn.sends(rlc());
    }

    @Test
    void t7ReleasesACallWithoutAcm() {
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        clock.advance(ofSeconds(30));
        exchangeIsReleased(102);
        alice.expects(484).contains("T7 expired");
    }

    @Test
    void nothingClearsARingingCallBeforeT9() {
        Phone alice = alertingCall(Origin.SIP);
        clock.advance(ofSeconds(119));
        pstn.expectsNothing();
        clock.advance(ofSeconds(1));
        exchangeIsReleased(19);
        alice.expects(480).cause(19);
    }

    @Test
    void missingAckClearsBothSides() {
        Phone alice = alertingCall(Origin.SIP);
        pstn.sends(anm());
        alice.expects(200);
        clock.advance(ofSeconds(32));
        alice.accepts(BYE);
        exchangeIsReleased(127);
    }

    @Test
    void acmWithoutIndicationIsSilentUntilCpg() {
        Phone alice = ims.sends(invite(TELEPHONE).with("P-Early-Media: supported"));
        pstn.expects(IAM);
        pstn.sends(acmNoIndication());
        alice.expectsNothing();
        pstn.sends(cpg(3));
        alice.expects(183).header("P-Early-Media", "sendrecv").body("m=audio 40002 RTP/AVP 8");
        pstn.sends(cpg(1));
        alice.expects(180);
        telephoneIsBusyFor(alice);
    }

    @Test
    void inviteWithoutSdpGetsItsOfferInThe200() {
        Phone alice = ims.sends(invite(TELEPHONE).noSdp());
        pstn.expects(IAM).has(USER_SERVICE_INFORMATION, "90 90 a3");
        pstn.sends(acmSubscriberFree());
        alice.expects(180).noBody();
        pstn.sends(anm());
        alice.expects(200).body("m=audio 40002 RTP/AVP " + unnegotiatedFormats());
        alice.sends(request(ACK).sdp(alice.sdp()));
        media.joins(1, alice);
        hangsUp(alice);
    }

    @Test
    void ackWithoutTheOwedAnswerClearsTheCall() {
        Phone alice = ims.sends(invite(TELEPHONE).noSdp());
        pstn.expects(IAM);
        pstn.sends(octets("07 16 14 00"));
        alice.expects(200);
        alice.acks();
        alice.accepts(BYE).cause(88);
        exchangeIsReleased(88);
    }

    @Test
    void reliableRingingCarriesTheOfferAndPrackTheAnswer() {
        Phone alice = ims.sends(invite(TELEPHONE).with("Supported: 100rel").noSdp());
        pstn.expects(IAM);
        pstn.sends(acmSubscriberFree());
        alice.expects(180).header("Require", "100rel").body("m=audio 40002 RTP/AVP " + unnegotiatedFormats());
        alice.sends(alice.prack().sdp(alice.sdp()));
        alice.expects(200);
        media.passesOnlyTo(1, alice);
        pstn.sends(anm());
        alice.expects(200).noBody();
        alice.acks();
        hangsUp(alice);
    }

    @Test
    void chargingVectorIsKeptAndReturned() {
        Phone alice = ims.sends(invite(TELEPHONE).with("P-Charging-Vector: icid-value=\"a b\";orig-ioi=home.example"));
        pstn.expects(IAM);
        pstn.sends(acmSubscriberFree());
        alice.expects(180)
                .header("P-Charging-Vector", "icid-value=\"a b\";orig-ioi=home.example;term-ioi=ims.example.net");
        telephoneIsBusyFor(alice);
        assertThat(records.get(0).chargingId()).isEqualTo("a b");
    }

    @Test
    void informationRequestIsAnsweredInAnAnsweredCallToo() {
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(anm());
        alice.expects(200);
        alice.sends(request(ACK));
        pstn.sends(octets("03 09 00 00"));
        pstn.expects(INF).has(CALLING_PARTY_NUMBER, "03 13 04 11 11 11");
        alice.sends(request(BYE));
        alice.expects(200);
        pstn.expects(REL);
        pstn.sends(rlc());
    }

    @Test
    void informationRequestIsAnswered() {
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(octets("03 09 00 00"));
        pstn.expects(INF)
                .has(INFORMATION_INDICATORS, "23 00")
                .has(CALLING_PARTY_NUMBER, "03 13 04 11 11 11")
                .has(CALLING_PARTYS_CATEGORY, "0a");
        telephoneIsBusyFor(alice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tel:+49-30-123456                            | 30123456    | NATIONAL
            sip:%2B4930123456@gw                         | 30123456    | NATIONAL
            sip:030123456@gw                             | 30123456    | NATIONAL
            sip:4930123456@gw;user=phone                 | 30123456    | NATIONAL
            sip:0033123456789@gw                         | 33123456789 | INTERNATIONAL
            tel:123456;phone-context=+4930               | 30123456    | NATIONAL
            tel:030123456;phone-context=ims.example.net  | 30123456    | NATIONAL
            tel:112;phone-context=+4930                  | 112         | UNKNOWN
            sip:*21%23@gw                                | B21C        | UNKNOWN
            """)
    void numberIsReadAsItWasDialled(String uri, String signals, NatureOfAddress nature) {
        Phone alice = ims.sends(inviteTo(uri));
        pstn.expects(IAM).called(signals, nature);
        telephoneIsBusyFor(alice);
    }

    @Test
    void internationalTrunkKeepsTheCountryCodeAndCanEndWithSt() {
        configure(new Config().trunk("international: true, end-of-pulsing: true"));
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM).called("4930123456F", INTERNATIONAL).has(FORWARD_CALL_INDICATORS, "49 00");
        telephoneIsBusyFor(alice);
    }

    @Test
    void recordSaysThatThePrackNeverCame() {
        Phone alice = ims.sends(invite(TELEPHONE).with("Supported: 100rel"));
        pstn.expects(IAM);
        pstn.sends(acmSubscriberFree());
        alice.expects(180);
        clock.advance(ofSeconds(32));
        alice.expects(500);
        exchangeIsReleased(127);
        assertThat(records.get(0).clearing().detail()).contains("PRACK");
    }
}
