package org.openmgcf.mgcf.setup;

import static java.time.Duration.ofSeconds;
import static org.openmgcf.isup.message.MessageType.ACM;
import static org.openmgcf.isup.message.MessageType.CON;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.INF;
import static org.openmgcf.isup.message.MessageType.SAM;
import static org.openmgcf.isup.parameter.NatureOfAddress.NATIONAL;
import static org.openmgcf.isup.parameter.ParameterType.CALLING_PARTY_NUMBER;
import static org.openmgcf.isup.parameter.ParameterType.SUBSEQUENT_NUMBER;
import static org.openmgcf.mgcf.ladder.Isup.acmSubscriberFree;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.octets;
import static org.openmgcf.mgcf.ladder.Isup.sam;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.request;
import static org.openmgcf.mgcf.ladder.Sip.response;
import static org.openmgcf.sip.message.Method.ACK;
import static org.openmgcf.sip.message.Method.INFO;
import static org.openmgcf.sip.message.Method.INVITE;
import static org.openmgcf.sip.message.Method.PRACK;

import org.junit.jupiter.api.Test;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.OverBothProtocols;
import org.openmgcf.mgcf.ladder.Phone;

@OverBothProtocols
class OverlapTest extends Ladder {

    private void exchangeDialsInOverlapTo(String peerMethod) {
        configure(new Config()
                .trunk("overlap: true")
                .peer("overlap: " + peerMethod)
                .route("from: pstn, prefix: '+4940', to: ims, min-digits: 6, max-digits: 10"));
    }

    @Test
    void digitsAreCollectedUpToTheMaximumLength() {
        exchangeDialsInOverlapTo("none");
        pstn.calls(iam("+494", TELEPHONE));
        pstn.sends(sam("0111"));
        ims.expectsNothing();
        pstn.sends(sam("111"));
        Phone alice = ims.expectsInvite();
        alice.got().uri("sip:+4940111111@ims.example.net;user=phone");
        isBusy(alice);
    }

    @Test
    void stEndsTheNumber() {
        exchangeDialsInOverlapTo("none");
        pstn.calls(iam("+4940", TELEPHONE));
        pstn.sends(sam("11F"));
        isBusy(ims.expectsInvite());
    }

    @Test
    void tiw1EndsTheNumberWithInviteAndAcm() {
        exchangeDialsInOverlapTo("none");
        pstn.calls(iam("+494011", TELEPHONE));
        clock.advance(ofSeconds(3));
        pstn.sends(sam("1"));
        clock.advance(ofSeconds(3));
        ims.expectsNothing();
        clock.advance(ofSeconds(1));
        pstn.expects(ACM).is("06 02 21 00");
        isBusy(ims.expectsInvite());
    }

    @Test
    void t35ReleasesANumberThatStaysTooShort() {
        exchangeDialsInOverlapTo("none");
        pstn.calls(iam("+4940", TELEPHONE));
        clock.advance(ofSeconds(15));
        exchangeIsReleased(28);
    }

    @Test
    void eachSamIsANewInviteOfTheSameCall() {
        exchangeDialsInOverlapTo("multiple-invite");
        pstn.calls(iam("+494011", TELEPHONE));
        Phone alice = ims.expectsInvite();
        String from = alice.got().message().from().toString();
        alice.sends(response(484));
        pstn.sends(sam("11"));
        alice.expects(INVITE).uri("sip:+49401111@ims.example.net;user=phone").header("From", from);
        pstn.sends(sam("11"));
        alice.expects(INVITE).uri("sip:+4940111111@ims.example.net;user=phone");
        alice.answersOldest(response(484));
        alice.sends(response(180));
        pstn.expects(ACM);
        isBusy(alice);
    }

    @Test
    void earlierInviteThatIsAnsweredTakesTheCall() {
        exchangeDialsInOverlapTo("multiple-invite");
        pstn.calls(iam("+494011", TELEPHONE));
        Phone alice = ims.expectsInvite();
        pstn.sends(sam("1"));
        alice.expects(INVITE);
        alice.sends(response(100));
        alice.answersOldest(response(200).sdp(alice.sdp()));
        alice.expects(ACK);
        alice.isCancelled();
        pstn.expects(CON);
        media.joins(4, alice);
        telephoneHangsUpOn(alice);
    }

    @Test
    void tiw3ReleasesWhenNoDigitFollowsA484() {
        exchangeDialsInOverlapTo("multiple-invite");
        pstn.calls(iam("+494011", TELEPHONE));
        ims.expectsInvite().sends(response(484));
        clock.advance(ofSeconds(4));
        exchangeIsReleased(28);
    }

    @Test
    void samIsInfoWithinTheEarlyDialog() {
        exchangeDialsInOverlapTo("in-dialog");
        pstn.calls(iam("+494011", TELEPHONE));
        Phone alice = ims.expectsInvite();
        pstn.sends(sam("12"));
        alice.expectsNothing();
        alice.sends(response(183).with("Require: 100rel", "RSeq: 1"));
        alice.accepts(PRACK);
        alice.accepts(INFO).header("Content-Type", "application/x-session-info").body("SubsequentDigit: 12");
        isBusy(alice);
    }

    @Test
    void laterInviteWithMoreDigitsIsSamAndOneWithoutGets484() {
        configure(new Config().peer("overlap: multiple-invite"));
        Phone first = ims.sends(invite("+493012"));
        pstn.expects(IAM).called("3012", NATIONAL);
        first.sends(invite("+49301234"));
        pstn.expects(SAM).has(SUBSEQUENT_NUMBER, "00 43");
        first.expects(484).header("CSeq", "1 INVITE");
        first.sends(invite("+49301234"));
        first.expects(484).header("CSeq", "3 INVITE");
        pstn.sends(acmSubscriberFree());
        first.expects(180).header("CSeq", "2 INVITE");
        telephoneIsBusyFor(first);
    }

    @Test
    void informationTellsOfTheLatestInvite() {
        configure(new Config().peer("overlap: multiple-invite"));
        Phone first = ims.sends(invite("+493012"));
        pstn.expects(IAM);
        first.sends(invite("+49301234").with("P-Asserted-Identity: <tel:+4940111111>", "Privacy: id"));
        pstn.expects(SAM);
        first.expects(484);
        pstn.sends(octets("03 01 00 00"));
        pstn.expects(INF).has(CALLING_PARTY_NUMBER, "03 17 04 11 11 11");
        telephoneIsBusyFor(first);
    }

    @Test
    void infoWithDigitsIsSam() {
        configure(new Config().peer("overlap: in-dialog"));
        Phone alice = ims.sends(invite("+493012").with("Supported: 100rel"));
        pstn.expects(IAM);
        alice.expects(183);
        alice.sends(alice.prack());
        alice.expects(200);
        alice.sends(request(INFO).body("application/x-session-info", "SubsequentDigit: 345\r\n"));
        alice.expects(200);
        pstn.expects(SAM).has(SUBSEQUENT_NUMBER, "80 43 05");
        telephoneIsBusyFor(alice);
    }
}
