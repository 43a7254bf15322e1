package org.openmgcf.isup.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openmgcf.isup.message.Samples.sample;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.AutomaticCongestionLevel;
import org.openmgcf.isup.parameter.CallTransferNumber;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.ConnectedNumber;
import org.openmgcf.isup.parameter.GenericNotificationIndicator;
import org.openmgcf.isup.parameter.HopCounter;
import org.openmgcf.isup.parameter.Location;
import org.openmgcf.isup.parameter.MessageCompatibilityInformation;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.RawParameter;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.isup.parameter.ServiceActivation;
import org.openmgcf.isup.parameter.TransmissionMedium;
import org.openmgcf.isup.parameter.TransmissionMediumRequirement;

class IsupMessageTest {
    private static final Cic CIC = new Cic(1);

    @Test
    void encodesATransferNotificationAsWiresharkConfirmedIt() {
        IsupMessage fac = IsupMessage.of(
                MessageType.FAC,
                ServiceActivation.CALL_TRANSFER,
                GenericNotificationIndicator.of(Notification.CALL_TRANSFER_ACTIVE),
                CallTransferNumber.of(
                        NatureOfAddress.INTERNATIONAL,
                        "49301234567",
                        Presentation.ALLOWED,
                        Screening.NETWORK_PROVIDED));

        assertThat(new IsupPacket(CIC, fac).encode())
                .isEqualTo(Octets.hex("01 00 33 01 33 01 01 2C 01 EA 45 08 84 13 94 03 21 43 65 07 00"));
        assertThat(fac)
                .hasToString(
                        "FAC ServiceActivation[call transfer] GenericNotification[CALL_TRANSFER_ACTIVE] CallTransferNumber[49301234567 INTERNATIONAL ALLOWED NETWORK_PROVIDED]");
    }

    /** Found by fuzzing a SIP-I body: the IAM went out an octet short. */
    @Test
    void unreadableOptionalParameterNeverTakesTheMandatoryPlaceOfItsCode() throws MalformedIsupException {
        IsupMessage iam = IsupMessage.decode(Octets.hex("01 00 2001 0a 01 02 05 03 031004 0200 00"));
        var others = new ArrayList<>(iam.parameters());
        others.removeIf(TransmissionMediumRequirement.class::isInstance);
        others.add(TransmissionMediumRequirement.of(TransmissionMedium.AUDIO_3K1));

        assertThat(IsupMessage.of(MessageType.IAM, others).encode())
                .isEqualTo(Octets.hex("01 00 2001 0a 03 02 05 03 031004 0200 00"));
    }

    @Test
    void keepsUnknownRepeatedAndUnreadableOptionalParametersInOrder() throws MalformedIsupException {
        Octets octets = Octets.hex("09 01  f4 01 aa  21 01 83  2c 01 f9  f4 00  2c 01 fa  00");
        IsupMessage anm = IsupMessage.decode(octets);

        assertThat(anm.parameters()).extracting(Parameter::code).containsExactly(0xF4, 0x21, 0x2C, 0xF4, 0x2C);
        assertThat(anm.find(ConnectedNumber.class)).isEmpty();
        assertThat(anm.notifications()).containsExactly(Notification.REMOTE_HOLD, Notification.REMOTE_RETRIEVAL);
        assertThat(anm.encode()).isEqualTo(octets);
    }

    @Test
    void keepsAnUnrecognizedMessageWhole() throws MalformedIsupException {
        Octets octets = Octets.hex("e7 01 38 01 98 00");
        IsupMessage message = IsupMessage.decode(octets);

        assertThat(message.type()).isEqualTo(MessageType.UNRECOGNIZED);
        assertThat(message.compatibilityInformation()).contains(MessageCompatibilityInformation.DISCARD_MESSAGE);
        assertThat(message.encode()).isEqualTo(octets);
    }

    @Test
    void forgivesAMissingEndOfOptionalParameters() throws MalformedIsupException {
        assertThat(IsupMessage.decode(Octets.hex("09 01 3d 01 05")).parameters())
                .containsExactly(HopCounter.of(5));
    }

    @ParameterizedTest
    @CsvSource({
        "0100, 3 to 268 octets",
        "0100 06 04, ACM ends too soon",
        "0100 09, ANM ends too soon",
        "0100 0c 00 00 02 8090, pointer",
        "0100 0c 09 00 02 8090, pointer",
        "0100 0c 02 00 03 8090, REL ends too soon",
        "0100 0c 02 00 01 80, unreadable CAUSE_INDICATORS",
        "0100 09 01 2c 05 f9 00, ANM ends too soon"
    })
    void saysWhatIsWrongWithAMalformedMessage(String hex, String problem) {
        assertThatThrownBy(() -> IsupPacket.decode(Octets.hex(hex)))
                .isInstanceOf(MalformedIsupException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void carries268OctetsAndNoMore() throws MalformedIsupException {
        IsupMessage longest = IsupMessage.of(MessageType.FAC, filler(200), filler(59));
        IsupMessage tooLong = IsupMessage.of(MessageType.FAC, filler(200), filler(60));

        assertThat(new IsupPacket(CIC, longest).encode().length()).isEqualTo(268);
        assertThat(IsupPacket.decode(new IsupPacket(CIC, longest).encode()).message())
                .isEqualTo(longest);
        assertThat(IsupPacket.fits(tooLong)).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(new IsupPacket(CIC, tooLong)::encode)
                .withMessageContaining("268");
        assertThatThrownBy(() -> IsupPacket.decode(Octets.hex("0100" + tooLong.encode())))
                .isInstanceOf(MalformedIsupException.class);
    }

    @Test
    void refusesAParameterTooLongForItsLengthOctet() {
        IsupMessage fac = IsupMessage.of(MessageType.FAC, filler(256));

        assertThat(IsupPacket.fits(fac)).isFalse();
        assertThatIllegalArgumentException().isThrownBy(fac::encode);
    }

    @Test
    void putsMandatoryParametersFirstAndInsistsOnThem() {
        CauseIndicators cause = CauseIndicators.of(Cause.USER_BUSY, Location.USER);

        assertThat(IsupMessage.of(MessageType.REL, AutomaticCongestionLevel.of(1), cause)
                        .parameters())
                .containsExactly(cause, AutomaticCongestionLevel.of(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IsupMessage.of(MessageType.REL))
                .withMessage("REL needs CAUSE_INDICATORS");
        assertThatIllegalArgumentException().isThrownBy(() -> IsupMessage.of(MessageType.RSC, cause));
    }

    @Test
    void withReplacesAndPlusRepeats() {
        IsupMessage iam = sample(MessageType.IAM).with(HopCounter.of(9));

        assertThat(iam.with(HopCounter.of(8)).findAll(HopCounter.class)).containsExactly(HopCounter.of(8));
        assertThat(iam.plus(HopCounter.of(8)).findAll(HopCounter.class))
                .containsExactly(HopCounter.of(9), HopCounter.of(8));
    }

    private static Parameter filler(int length) {
        return new RawParameter(0xF0, Octets.copyOf(new byte[length]));
    }
}
