package org.openmgcf.mgcf.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.CFN;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.mgcf.ladder.Isup.acmNoIndication;
import static org.openmgcf.mgcf.ladder.Sip.invite;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MalformedIsupException;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;
import org.openmgcf.testkit.Corpus;

/** Messages from other people's equipment that have broken other gateways. */
class FieldMessageTest extends Ladder {

    private static IsupMessage row(String id) throws MalformedIsupException {
        return IsupPacket.decode(Octets.copyOf(Corpus.row("isup.tsv", id).octets()))
                .message();
    }

    @ParameterizedTest
    @CsvSource({
        "isup-003,+499243231948,true",
        "isup-004,4852,false",
        "isup-018,+4962735379907,false",
        "isup-019,+492916761222,false"
    })
    void iamWithUnknownParametersIsACall(String id, String number, boolean confusion) throws MalformedIsupException {
        configure(new Config().codecs("PCMA, CLEARMODE"));
        pstn.calls(row(id));
        Phone alice = ims.expectsInvite();
        alice.got().contains("INVITE sip:" + number);
        if (confusion) {
            pstn.expects(CFN).cause(99);
        }
        isBusy(alice);
    }

    @Test
    void progressIndicatorAloneOpensEarlyMedia() throws MalformedIsupException {
        IsupMessage cpg = row("isup-071");
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(acmNoIndication());
        pstn.sends(cpg);
        alice.expects(183).body("m=audio 40002 RTP/AVP 8");
        media.passesOnlyTo(1, alice);
        telephoneIsBusyFor(alice);
    }

    @Test
    void acmWithACauseIsHeardAndNotBilled() throws MalformedIsupException {
        IsupMessage acm = row("isup-023");
        Phone alice = ims.sends(invite(TELEPHONE));
        pstn.expects(IAM);
        pstn.sends(acm);
        alice.expects(183).cause(28).body("m=audio 40002 RTP/AVP 8");
        alice.cancels();
        exchangeIsReleased(16);
        assertThat(records.get(0).answered()).isEmpty();
    }
}
