package org.openmgcf.mgcf.setup;

import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.parameter.ParameterType.ACCESS_TRANSPORT;
import static org.openmgcf.isup.parameter.ParameterType.FORWARD_CALL_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.NATURE_OF_CONNECTION_INDICATORS;
import static org.openmgcf.isup.parameter.ParameterType.TRANSMISSION_MEDIUM_REQUIREMENT;
import static org.openmgcf.isup.parameter.ParameterType.USER_SERVICE_INFORMATION;
import static org.openmgcf.mgcf.ladder.Isup.acmSubscriberFree;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.octets;
import static org.openmgcf.mgcf.ladder.Isup.parameter;
import static org.openmgcf.mgcf.ladder.Isup.remoteHold;
import static org.openmgcf.mgcf.ladder.Sip.description;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.request;
import static org.openmgcf.mgcf.ladder.Sip.response;
import static org.openmgcf.sip.message.Method.ACK;
import static org.openmgcf.sip.message.Method.INVITE;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;

class BearerTest extends Ladder {

    @BeforeEach
    void allowEveryCodec() {
        configure(new Config().codecs("PCMA, PCMU, G722, CLEARMODE, T38"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            audio 7000 RTP/AVP 9 0 8 | sendrecv                 | 03 | 90 90 a3 | 10 | 48 00 | audio 40002 RTP/AVP 8
            audio 7000 RTP/AVP 0     | sendrecv                 | 03 | 90 90 a2 | 10 | 48 00 | audio 40002 RTP/AVP 0
            audio 7000 RTP/AVP 99    | rtpmap:99 pcma/8000/1    | 03 | 90 90 a3 | 10 | 48 00 | audio 40002 RTP/AVP 99
            audio 7000 RTP/AVP 101   | rtpmap:101 CLEARMODE/8000 | 02 | 88 90   | 00 | 60 01 | audio 40002 RTP/AVP 101
            audio 7000 RTP/AVP 9     | sendrecv                 | 02 | 91 90    | 00 | 60 01 | audio 40002 RTP/AVP 9
            image 7000 udptl t38     | T38FaxVersion:0          | 03 | 90 90 a3 | 00 | 48 00 | image 40002 udptl t38
            """)
    void offerDecidesTheBearer(
            String offer, String attribute, String tmr, String usi, String nature, String forward, String answer) {
        Phone alice = ims.sends(invite(TELEPHONE).sdp(description("m=" + offer, "a=" + attribute)));
        pstn.expects(IAM)
                .has(TRANSMISSION_MEDIUM_REQUIREMENT, tmr)
                .has(USER_SERVICE_INFORMATION, usi)
                .has(NATURE_OF_CONNECTION_INDICATORS, nature)
                .has(FORWARD_CALL_INDICATORS, forward);
        pstn.sends(acmSubscriberFree());
        alice.expects(180).body("m=" + answer);
        telephoneIsBusyFor(alice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 | 80 90 a3 | 7d 02 91 81 | m=audio 40008 RTP/AVP 8 0
            03 | 90 90 a2 | 7d 02 91 81 | m=audio 40008 RTP/AVP 0 8
            03 | 90 90 a3 | 7d 02 91 84 | m=image 40008 udptl t38
            02 | 88 90    | 7d 02 91 81 | a=rtpmap:97 CLEARMODE/8000
            02 | 91 90    | 7d 02 91 81 | m=audio 40008 RTP/AVP 9 97
            """)
    void bearerDecidesTheOffer(String tmr, String usi, String accessTransport, String line) {
        pstn.calls(iam().with(parameter(TRANSMISSION_MEDIUM_REQUIREMENT, tmr))
                .with(parameter(USER_SERVICE_INFORMATION, usi))
                .with(parameter(ACCESS_TRANSPORT, accessTransport)));
        Phone alice = ims.expectsInvite();
        alice.got().body(line);
        isBusy(alice);
    }

    @Test
    void dataCallIsRefusedRatherThanCarriedAsSpeech() {
        configure(new Config());
        pstn.calls(iam().with(parameter(TRANSMISSION_MEDIUM_REQUIREMENT, "02")));
        exchangeIsReleased(65);
    }

    @Test
    void trunksOwnLawIsSignalledWhateverTheCodec() {
        configure(new Config().trunk("law: mu"));
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM).has(USER_SERVICE_INFORMATION, "90 90 a2");
        telephoneIsBusyFor(alice);
    }

    @Test
    void otherStreamsAreRefusedAndKeepTheirPlaces() {
        Phone alice =
                ims.sends(invite(TELEPHONE).sdp(description("m=video 7002 RTP/AVP 31", "m=audio 7000 RTP/AVP 8")));
        pstn.expects(IAM);
        pstn.sends(octets("07 16 14 00"));
        alice.expects(200).body("m=video 0 RTP/AVP 31", "m=audio 40002 RTP/AVP 8");
        alice.acks();
        pstn.sends(remoteHold());
        alice.expects(INVITE).body("m=video 0 RTP/AVP 31", "m=audio 40002 RTP/AVP 8 0");
        alice.sends(response(200).sdp(description("m=video 0 RTP/AVP 31", "m=audio 7000 RTP/AVP 8", "a=recvonly")));
        alice.expects(ACK);
        hangsUp(alice);
    }

    @Test
    void speechCallSwitchesToT38ButNotToData() {
        Phone alice = answeredCall(Origin.SIP);
        alice.sends(request(INVITE).sdp(description("m=audio 7000 RTP/AVP 97", "a=rtpmap:97 CLEARMODE/8000")));
        alice.expects(488);
        media.joins(1, alice);
        alice.sends(request(INVITE).sdp(description("m=image 7000 udptl t38")));
        alice.expects(200).body("m=image 40002 udptl t38", "a=T38FaxRateManagement:transferredTCF");
        alice.acks();
        hangsUp(alice);
    }
}
