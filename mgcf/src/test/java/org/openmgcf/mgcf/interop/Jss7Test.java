package org.openmgcf.mgcf.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openmgcf.isup.parameter.ParameterType.GENERIC_NOTIFICATION_INDICATOR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.mobicents.protocols.ss7.isup.ParameterException;
import org.mobicents.protocols.ss7.isup.impl.message.AbstractISUPMessage;
import org.mobicents.protocols.ss7.isup.impl.message.ISUPMessageFactoryImpl;
import org.mobicents.protocols.ss7.isup.impl.message.parameter.ISUPParameterFactoryImpl;
import org.mobicents.protocols.ss7.isup.message.AddressCompleteMessage;
import org.mobicents.protocols.ss7.isup.message.AnswerMessage;
import org.mobicents.protocols.ss7.isup.message.CallProgressMessage;
import org.mobicents.protocols.ss7.isup.message.CircuitGroupResetMessage;
import org.mobicents.protocols.ss7.isup.message.ConnectMessage;
import org.mobicents.protocols.ss7.isup.message.FacilityMessage;
import org.mobicents.protocols.ss7.isup.message.ISUPMessage;
import org.mobicents.protocols.ss7.isup.message.InitialAddressMessage;
import org.mobicents.protocols.ss7.isup.message.LoopPreventionMessage;
import org.mobicents.protocols.ss7.isup.message.ReleaseCompleteMessage;
import org.mobicents.protocols.ss7.isup.message.ReleaseMessage;
import org.mobicents.protocols.ss7.isup.message.parameter.BackwardCallIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.CallDiversionInformation;
import org.mobicents.protocols.ss7.isup.message.parameter.CallTransferNumber;
import org.mobicents.protocols.ss7.isup.message.parameter.CallTransferReference;
import org.mobicents.protocols.ss7.isup.message.parameter.CallingPartyNumber;
import org.mobicents.protocols.ss7.isup.message.parameter.CauseIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.EventInformation;
import org.mobicents.protocols.ss7.isup.message.parameter.ForwardCallIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.LoopPreventionIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.MessageCompatibilityInformation;
import org.mobicents.protocols.ss7.isup.message.parameter.MessageCompatibilityInstructionIndicator;
import org.mobicents.protocols.ss7.isup.message.parameter.NAINumber;
import org.mobicents.protocols.ss7.isup.message.parameter.NatureOfConnectionIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.ParameterCompatibilityInformation;
import org.mobicents.protocols.ss7.isup.message.parameter.ParameterCompatibilityInstructionIndicators;
import org.mobicents.protocols.ss7.isup.message.parameter.RedirectionInformation;
import org.mobicents.protocols.ss7.isup.message.parameter.ServiceActivation;
import org.mobicents.protocols.ss7.isup.message.parameter.UserServiceInformation;
import org.openmgcf.isup.parameter.ParameterType;

/** jSS7 reads what the gateway sends, as far as its two defects allow. {@link TsharkIT} covers what they hide. */
class Jss7Test {
    private static final int NATIONAL = 3;
    private static final int INTERNATIONAL = 4;
    private static final int E164 = 1;
    private static final int ALLOWED = 0;
    private static final int RESTRICTED = 1;
    private static final int NETWORK_PROVIDED = 3;
    private static final int CALL_TRANSFER = 1;

    @Test
    void grsCoversThirtyOneCircuits() throws ParameterException {
        CircuitGroupResetMessage grs = read(CircuitGroupResetMessage.class, Sent.GRS);

        assertThat(grs.getCircuitIdentificationCode().getCIC()).isEqualTo(289);
        assertThat(grs.getRangeAndStatus().getRange()).isEqualTo((byte) 30);
    }

    @Test
    void iamAsksForAudioWithInterworkingEncountered() throws ParameterException {
        InitialAddressMessage iam = read(InitialAddressMessage.class, Sent.IAM);

        assertThat(iam.getNatureOfConnectionIndicators())
                .returns(0, NatureOfConnectionIndicators::getSatelliteIndicator)
                .returns(0, NatureOfConnectionIndicators::getContinuityCheckIndicator)
                .returns(true, NatureOfConnectionIndicators::isEchoControlDeviceIndicator);
        assertThat(iam.getForwardCallIndicators())
                .returns(true, ForwardCallIndicators::isInterworkingIndicator)
                .returns(false, ForwardCallIndicators::isIsdnUserPartIndicator)
                .returns(1, ForwardCallIndicators::getIsdnUserPartReferenceIndicator)
                .returns(false, ForwardCallIndicators::isIsdnAccessIndicator);
        assertThat(iam.getCallingPartCategory().getCallingPartyCategory()).isEqualTo((byte) 10);
        assertThat(iam.getTransmissionMediumRequirement().getTransimissionMediumRequirement())
                .isEqualTo(3);
        assertThat(iam.getUserServiceInformation())
                .returns(UserServiceInformation._ITS_3_1_KHZ, UserServiceInformation::getInformationTransferCapability)
                .returns(UserServiceInformation._L1_G711_A, UserServiceInformation::getL1UserInformation);
        assertNumber(iam.getCalledPartyNumber(), NATIONAL, "30123456");
        assertNumber(iam.getCallingPartyNumber(), NATIONAL, "40111111");
        assertThat(iam.getCallingPartyNumber())
                .returns(E164, CallingPartyNumber::getNumberingPlanIndicator)
                .returns(ALLOWED, CallingPartyNumber::getAddressRepresentationRestrictedIndicator)
                .returns(NETWORK_PROVIDED, CallingPartyNumber::getScreeningIndicator);
    }

    @Test
    void divertedIamNamesBothDivertingUsersAndTheLastReason() throws ParameterException {
        InitialAddressMessage iam = read(InitialAddressMessage.class, Sent.IAM_DIVERTED);

        assertNumber(iam.getCalledPartyNumber(), INTERNATIONAL, "33123456789");
        assertNumber(iam.getOriginalCalledNumber(), NATIONAL, "30111111");
        assertNumber(iam.getRedirectingNumber(), NATIONAL, "302222223");
        assertThat(iam.getOriginalCalledNumber().getAddressRepresentationRestrictedIndicator())
                .isEqualTo(ALLOWED);
        assertThat(iam.getRedirectingNumber().getAddressRepresentationRestrictedIndicator())
                .isEqualTo(RESTRICTED);
        assertThat(iam.getRedirectionInformation())
                .returns(4, RedirectionInformation::getRedirectingIndicator)
                .returns(2, RedirectionInformation::getRedirectionCounter)
                .returns(RedirectionInformation._RR_USER_BUSY, RedirectionInformation::getRedirectionReason);
    }

    @Test
    void onlyAcmSaysThatTheSubscriberIsFree() throws ParameterException {
        BackwardCallIndicators acm =
                read(AddressCompleteMessage.class, Sent.ACM).getBackwardCallIndicators();
        BackwardCallIndicators con = read(ConnectMessage.class, Sent.CON).getBackwardCallIndicators();

        assertThat(acm.getCalledPartysStatusIndicator()).isEqualTo(BackwardCallIndicators._CPSI_SUBSCRIBER_FREE);
        assertThat(con.getCalledPartysStatusIndicator()).isEqualTo(BackwardCallIndicators._CPSI_NO_INDICATION);
        assertThat(List.of(acm, con))
                .allSatisfy(indicators -> assertThat(indicators)
                        .returns(
                                BackwardCallIndicators._CHARGE_INDICATOR_CHARGE,
                                BackwardCallIndicators::getChargeIndicator)
                        .returns(true, BackwardCallIndicators::isInterworkingIndicator)
                        .returns(false, BackwardCallIndicators::isIsdnUserPartIndicator)
                        .returns(false, BackwardCallIndicators::isIsdnAccessIndicator)
                        .returns(true, BackwardCallIndicators::isEchoControlDeviceIndicator));
    }

    @Test
    void callIsAlertedAnsweredAndClearedFromBeyondTheInterworkingPoint() throws ParameterException {
        assertThat(read(CallProgressMessage.class, Sent.CPG_ALERTING)
                        .getEventInformation()
                        .getEventIndicator())
                .isEqualTo(EventInformation._EVENT_INDICATOR_ALERTING);
        assertThat(read(AnswerMessage.class, Sent.ANM)
                        .getRedirectionNumberRestriction()
                        .getPresentationRestrictedIndicator())
                .isEqualTo(ALLOWED);
        assertThat(read(ReleaseMessage.class, Sent.REL).getCauseIndicators())
                .returns(CauseIndicators._CV_ALL_CLEAR, CauseIndicators::getCauseValue)
                .returns(CauseIndicators._LOCATION_NETWORK_BEYOND_IP, CauseIndicators::getLocation)
                .returns(CauseIndicators._CODING_STANDARD_ITUT, CauseIndicators::getCodingStandard);
        assertThat(read(ReleaseCompleteMessage.class, Sent.RLC)
                        .getCircuitIdentificationCode()
                        .getCIC())
                .isEqualTo(4);
    }

    /** Q.763 3.25: one notification is one octet. jSS7 wants two, although its own complaint says one. */
    @ParameterizedTest
    @EnumSource(
            mode = Mode.MATCH_ANY,
            names = {"FAC_.*", "CPG_(DIVERSION|HOLD|RETRIEVAL|TRANSFER)"})
    void defectOfJss7RefusesANotificationOfOneOctet(Sent message) {
        assertThatThrownBy(() -> read(ISUPMessage.class, message))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("length must be 1 or greater")
                .hasStackTraceContaining("GenericNotificationIndicatorImpl.decode");
    }

    /** Q.763 3.41: an extension bit of 1 marks an instruction's last octet. jSS7 takes it to announce another. */
    @Test
    void defectOfJss7LosesItsPlaceAfterTheFirstParameterInstruction() throws ParameterException {
        assertThat(read(LoopPreventionMessage.class, Sent.LOP_REQUEST)
                        .getParameterCompatibilityInformation()
                        .getParameterCompatibilityInstructionIndicators())
                .as("two instructions of one octet each")
                .singleElement()
                .returns(true, ParameterCompatibilityInstructionIndicators::isSecondOctetPresent);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPG_DIVERSION", "CPG_HOLD", "CPG_RETRIEVAL", "CPG_TRANSFER"})
    void cpgOfAServiceIsProgress(Sent message) throws ParameterException {
        assertThat(withoutNotification(CallProgressMessage.class, message)
                        .getEventInformation()
                        .getEventIndicator())
                .isEqualTo(EventInformation._EVENT_INDICATOR_PROGRESS);
    }

    @Test
    void cpgTellsOfDiversionOnNoReplyWithTheNumber() throws ParameterException {
        CallProgressMessage cpg = withoutNotification(CallProgressMessage.class, Sent.CPG_DIVERSION);

        assertNumber(cpg.getRedirectionNumber(), NATIONAL, "89222222");
        assertThat(cpg.getRedirectionNumberRestriction().getPresentationRestrictedIndicator())
                .isEqualTo(ALLOWED);
        assertThat(cpg.getCallDiversionInformation())
                .returns(2, CallDiversionInformation::getNotificationSubscriptionOptions)
                .returns(
                        CallDiversionInformation._REDIRECTING_REASON_NO_REPLY,
                        CallDiversionInformation::getRedirectingReason);
    }

    @Test
    void cpgTellsOfATransfer() throws ParameterException {
        CallProgressMessage cpg = withoutNotification(CallProgressMessage.class, Sent.CPG_TRANSFER);

        assertThat(cpg.getServiceActivation().getFeatureCodes()).containsExactly(CALL_TRANSFER);
        assertNumber(cpg.getCallTransferNumber(), NATIONAL, "89222222");
        assertFirstIsToBeDiscarded(cpg.getParameterCompatibilityInformation(), ServiceActivation._PARAMETER_CODE);
    }

    @ParameterizedTest
    @EnumSource(mode = Mode.MATCH_ANY, names = "FAC_.*")
    void facIsAboutTransferAndMayBeDiscarded(Sent message) throws ParameterException {
        FacilityMessage fac = withoutNotification(FacilityMessage.class, message);

        assertThat(fac.getServiceActivation().getFeatureCodes()).containsExactly(CALL_TRANSFER);
        assertIsToBeDiscarded(fac.getMessageCompatibilityInformation());
        assertFirstIsToBeDiscarded(fac.getParameterCompatibilityInformation(), ServiceActivation._PARAMETER_CODE);
    }

    @ParameterizedTest
    @CsvSource({"FAC_ACTIVE, 3, 89222222, 0", "FAC_RESTRICTED, 4, 33123456789, 1"})
    void facNamesTheNewPartyAndWhetherItMayBeShown(Sent message, int nature, String digits, int presentation)
            throws ParameterException {
        CallTransferNumber number =
                withoutNotification(FacilityMessage.class, message).getCallTransferNumber();

        assertNumber(number, nature, digits);
        assertThat(number)
                .returns(E164, CallTransferNumber::getNumberingPlanIndicator)
                .returns(presentation, CallTransferNumber::getAddressRepresentationRestrictedIndicator)
                .returns(NETWORK_PROVIDED, CallTransferNumber::getScreeningIndicator);
    }

    @Test
    void lopAsksAndAnswersAndMayBeDiscarded() throws ParameterException {
        LoopPreventionMessage request = read(LoopPreventionMessage.class, Sent.LOP_REQUEST);
        LoopPreventionMessage response = read(LoopPreventionMessage.class, Sent.LOP_RESPONSE);

        assertThat(request.getLoopPreventionIndicators().isResponse()).isFalse();
        assertThat(response.getLoopPreventionIndicators())
                .returns(true, LoopPreventionIndicators::isResponse)
                .returns(0, LoopPreventionIndicators::getResponseIndicator);
        assertThat(response.getCallTransferReference().getCallTransferReference())
                .isEqualTo(42);
        for (LoopPreventionMessage lop : List.of(request, response)) {
            assertIsToBeDiscarded(lop.getMessageCompatibilityInformation());
            assertFirstIsToBeDiscarded(
                    lop.getParameterCompatibilityInformation(), CallTransferReference._PARAMETER_CODE);
        }
    }

    private static void assertNumber(NAINumber number, int nature, String digits) {
        assertThat(number)
                .returns(nature, NAINumber::getNatureOfAddressIndicator)
                .returns(digits, NAINumber::getAddress);
    }

    private static void assertIsToBeDiscarded(MessageCompatibilityInformation information) {
        assertThat(information.getMessageCompatibilityInstructionIndicators())
                .singleElement()
                .returns(false, MessageCompatibilityInstructionIndicator::isReleaseCallIndicator)
                .returns(false, MessageCompatibilityInstructionIndicator::isSendNotificationIndicator)
                .returns(true, MessageCompatibilityInstructionIndicator::isDiscardMessageIndicator)
                .returns(true, MessageCompatibilityInstructionIndicator::isPassOnNotPossibleIndicator);
    }

    private static void assertFirstIsToBeDiscarded(ParameterCompatibilityInformation information, int parameter) {
        assertThat(information.getParameterCompatibilityInstructionIndicators()[0])
                .returns((byte) parameter, ParameterCompatibilityInstructionIndicators::getParameterCode)
                .returns(false, ParameterCompatibilityInstructionIndicators::isReleaseCallIndicator)
                .returns(false, ParameterCompatibilityInstructionIndicators::isDiscardMessageIndicator)
                .returns(true, ParameterCompatibilityInstructionIndicators::isDiscardParameterIndicator)
                .returns(2, ParameterCompatibilityInstructionIndicators::getPassOnNotPossibleIndicator);
    }

    private static <M extends ISUPMessage> M withoutNotification(Class<M> kind, Sent sent) throws ParameterException {
        return read(kind, sent, GENERIC_NOTIFICATION_INDICATOR);
    }

    private static <M extends ISUPMessage> M read(Class<M> kind, Sent sent, ParameterType... removed)
            throws ParameterException {
        byte[] octets = sent.octetsWithout(removed);
        var parameters = new ISUPParameterFactoryImpl();
        var messages = new ISUPMessageFactoryImpl(parameters);
        ISUPMessage message = messages.createCommand(Byte.toUnsignedInt(octets[2]));
        ((AbstractISUPMessage) message).decode(octets, messages, parameters);
        return kind.cast(message);
    }
}
