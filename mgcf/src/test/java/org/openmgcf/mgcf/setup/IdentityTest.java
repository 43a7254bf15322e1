package org.openmgcf.mgcf.setup;

import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.parameter.ParameterType.CALLING_PARTYS_CATEGORY;
import static org.openmgcf.isup.parameter.ParameterType.CALLING_PARTY_NUMBER;
import static org.openmgcf.isup.parameter.ParameterType.GENERIC_NUMBER;
import static org.openmgcf.isup.parameter.ParameterType.HOP_COUNTER;
import static org.openmgcf.isup.parameter.Presentation.RESTRICTED;
import static org.openmgcf.mgcf.ladder.Isup.calling;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.iamWithoutCaller;
import static org.openmgcf.mgcf.ladder.Isup.parameter;
import static org.openmgcf.mgcf.ladder.Sip.invite;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.mgcf.ladder.Config;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;
import org.openmgcf.mgcf.ladder.SeenIsup;
import org.openmgcf.mgcf.ladder.SeenSip;
import org.openmgcf.mgcf.ladder.Sip;

class IdentityTest extends Ladder {
    private static final String SHOWN = "<sip:+4989222222@ims.example.net;user=phone>";

    private SeenIsup iamFor(Sip invite) {
        Phone alice = ims.sends(invite);
        SeenIsup iam = pstn.expects(IAM);
        telephoneIsBusyFor(alice);
        return iam;
    }

    private SeenSip inviteFor(IsupMessage iam) {
        pstn.calls(iam);
        Phone alice = ims.expectsInvite();
        isBusy(alice);
        return alice.got();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"none|13", "id|17", "header|17", "user|17", "id, header|17", "history|13"})
    void privacyRestrictsTheCallingNumber(String privacy, String indicators) {
        iamFor(invite(TELEPHONE).with("Privacy: " + privacy))
                .has(CALLING_PARTY_NUMBER, "03" + indicators + "04 11 11 11");
    }

    @Test
    void telUriWinsAndAnotherNumberInFromIsTheGenericNumber() {
        iamFor(invite(TELEPHONE)
                        .from(SHOWN)
                        .unasserted()
                        .with("P-Asserted-Identity: <sip:+4911@x>, <tel:+33123456789>"))
                .has(CALLING_PARTY_NUMBER, "84 13 33 21 43 65 87 09")
                .has(GENERIC_NUMBER, "06 03 10 98 22 22 22");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generic-number: true                                      | 00 0b
            unasserted: from                                          | 03 13 04 11 11 11
            default-number: "+493099"                                 | 03 13 03 99
            default-number: "+493099", unasserted: restricted         | 03 17 03 99
            default-number: "+493099", unasserted: restricted-by-network | 03 1f 03 99
            default-number: "+493099", unasserted: not-available      | 00 0b
            """)
    void trunkDecidesWhatStandsInForAnUnassertedCaller(String keys, String callingNumber) {
        configure(new Config().trunk("caller: {" + keys + "}"));
        iamFor(invite(TELEPHONE).unasserted()).has(CALLING_PARTY_NUMBER, callingNumber);
    }

    @Test
    void trunkCanBeDeniedRestrictedNumbers() {
        configure(new Config().trunk("caller: {send: unrestricted}"));
        iamFor(invite(TELEPHONE).from(SHOWN).with("Privacy: id"))
                .has(CALLING_PARTY_NUMBER)
                .has(GENERIC_NUMBER);
    }

    @ParameterizedTest
    @CsvSource({
        "payphone,en,0f",
        "test,en,0d",
        "operator,de-AT;q=0.9,03",
        "operator,it,02",
        "mobile-vplmn,en,11",
        "odd,en,0a"
    })
    void cpcBecomesTheCategory(String cpc, String language, String category) {
        iamFor(invite(TELEPHONE).asserting(ALICE + ";cpc=" + cpc).with("Accept-Language: " + language))
                .has(CALLING_PARTYS_CATEGORY, category);
    }

    @Test
    void categoryBecomesCpc() {
        inviteFor(iam().with(parameter(CALLING_PARTYS_CATEGORY, "01")))
                .header("P-Asserted-Identity", "<sip:+4930123456;cpc=operator@ims.example.net;user=phone>")
                .header("Accept-Language", "fr");
    }

    @Test
    void restrictedCallerIsAnonymousToTheUser() {
        inviteFor(iam().with(calling(TELEPHONE, RESTRICTED)))
                .from("\"Anonymous\" <sip:anonymous@anonymous.invalid>")
                .header("P-Asserted-Identity", "<sip:+4930123456@ims.example.net;user=phone>")
                .header("Privacy", "id");
    }

    @Test
    void allowedGenericNumberIsShownInPlaceOfARestrictedCaller() {
        inviteFor(iam().with(calling(TELEPHONE, RESTRICTED)).with(parameter(GENERIC_NUMBER, "06 03 10 98 22 22 22")))
                .from(SHOWN)
                .header("Privacy", "id");
    }

    @Test
    void missingCallerIsUnavailable() {
        inviteFor(iamWithoutCaller(ALICE))
                .from("<sip:unavailable@unknown.invalid>")
                .header("P-Asserted-Identity")
                .header("Privacy");
    }

    @Test
    void unverifiedNumberIsShownButNotAsserted() {
        inviteFor(iam().with(parameter(CALLING_PARTY_NUMBER, "03 10 98 22 22 22")))
                .from(SHOWN)
                .header("P-Asserted-Identity");
    }

    @Test
    void hopCounterFollowsMaxForwardsInBothDirections() {
        configure(new Config().trunk("hop-factor: 3"));
        iamFor(invite(TELEPHONE).with("Max-Forwards: 68")).has(HOP_COUNTER, "16");
        inviteFor(iam().with(parameter(HOP_COUNTER, "05"))).header("Max-Forwards", "15");
        ims.sends(invite(TELEPHONE).with("Max-Forwards: 2")).expects(483);
        pstn.calls(iam().with(parameter(HOP_COUNTER, "00")));
        exchangeIsReleased(25);
    }
}
