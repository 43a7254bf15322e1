package org.openmgcf.isup.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;

class ParameterTest {
    @Test
    void readsAndKeepsTheExtensionOctetsOfLayer1() {
        var usi = new UserServiceInformation(Octets.hex("88 90 21 48 20 3b c1 c6"));

        assertThat(usi.transferCapability()).isEqualTo(TransferCapability.UNRESTRICTED_DIGITAL);
        assertThat(usi.layer1Protocol()).contains(Layer1Protocol.V110);
        assertThat(usi.layer1Extensions()).isEqualTo(Octets.hex("48 20 3b c1"));
    }

    @Test
    void findsLayer1BehindARateMultiplierAndNotInLayer2() {
        assertThat(new UserServiceInformation(Octets.hex("88 98 86 a5")).layer1Protocol())
                .contains(Layer1Protocol.H221);
        assertThat(new UserServiceInformation(Octets.hex("88 90 c2")).layer1Protocol())
                .isEmpty();
    }

    @Test
    void readsACauseBehindARecommendationOctet() {
        var indicators = new CauseIndicators(Octets.hex("04 80 91 81"));

        assertThat(indicators.cause()).isEqualTo(Cause.USER_BUSY);
        assertThat(indicators.location()).isEqualTo(Location.REMOTE_PUBLIC_NETWORK);
        assertThat(indicators.isCcbsPossible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 31", "16, 31", "34, 47", "63, 63", "102, 111", "120, 127"})
    void aCauseKnowsTheDefaultOfItsClass(int cause, int classDefault) {
        assertThat(new Cause(cause).classDefault().value()).isEqualTo(classDefault);
    }

    @Test
    void separatesTheDigitsFromEndOfPulsing() {
        CalledPartyNumber called = CalledPartyNumber.decode(Octets.hex("81 90 84 25 0f"));

        assertThat(called.digits()).isEqualTo("4852");
        assertThat(called.hasEndOfPulsing()).isTrue();
        assertThat(called.nature()).isEqualTo(NatureOfAddress.SUBSCRIBER);
        assertThat(called.internalRoutingBarred()).isTrue();
    }

    @Test
    void anUnnamedCodePointReadsAsOtherAndSurvivesAChangeBesideIt() {
        CallingPartyNumber calling = CallingPartyNumber.decode(Octets.hex("f3 13 21 f3"));

        assertThat(calling.nature()).isEqualTo(NatureOfAddress.OTHER);
        assertThat(calling.withIncomplete(true).content()).isEqualTo(Octets.hex("f3 93 21 f3"));
        assertThat(calling.toString()).contains("123 115");
    }

    @Test
    void refusesWhatHasNoCode() {
        assertThatIllegalArgumentException().isThrownBy(() -> CalledPartyNumber.of(NatureOfAddress.NATIONAL, "+49"));
        assertThatIllegalArgumentException().isThrownBy(() -> CalledPartyNumber.of(NatureOfAddress.OTHER, "49"));
        assertThatIllegalArgumentException().isThrownBy(() -> HopCounter.of(32));
    }

    @Test
    void findsProgressAndTeleserviceAmongTheElementsOfAccessTransport() {
        AccessTransport transport = AccessTransport.decode(Octets.hex("a1  1e 02 81 88  7d 02 91 84  1e 00"));

        assertThat(transport.progressDescriptions()).containsExactly(ProgressDescription.IN_BAND_INFORMATION);
        assertThat(transport.highLayerCharacteristics()).contains(HighLayerCharacteristics.FACSIMILE_GROUP_2_3);
    }

    @Test
    void redirectionInformationOfOneOctetMeansOneDiversion() {
        var information = new RedirectionInformation(Octets.hex("13"));

        assertThat(information.counter()).isEqualTo(1);
        assertThat(information.reason()).isEqualTo(RedirectingReason.USER_BUSY);
    }

    @Test
    void statusBitsCountFromTheLowBitAndStopAtTheRange() {
        assertThat(RangeAndStatus.decode(Octets.hex("09 81 fe")).marked()).containsExactly(0, 7, 9);
    }
}
