package org.openmgcf.isup.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.Samples.sample;
import static org.openmgcf.isup.parameter.NatureOfAddress.INTERNATIONAL;
import static org.openmgcf.isup.parameter.NatureOfAddress.NATIONAL;
import static org.openmgcf.isup.parameter.Presentation.ALLOWED;
import static org.openmgcf.isup.parameter.Presentation.RESTRICTED;
import static org.openmgcf.isup.parameter.Screening.NETWORK_PROVIDED;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.AccessTransport;
import org.openmgcf.isup.parameter.AutomaticCongestionLevel;
import org.openmgcf.isup.parameter.BackwardCallIndicators;
import org.openmgcf.isup.parameter.BackwardCallIndicators.CalledCategory;
import org.openmgcf.isup.parameter.BackwardCallIndicators.CalledStatus;
import org.openmgcf.isup.parameter.BackwardCallIndicators.Charge;
import org.openmgcf.isup.parameter.CallDiversionInformation;
import org.openmgcf.isup.parameter.CallDiversionInformation.NotificationOption;
import org.openmgcf.isup.parameter.CallTransferNumber;
import org.openmgcf.isup.parameter.CallTransferReference;
import org.openmgcf.isup.parameter.CalledInNumber;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.CallingPartysCategory.Category;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.Ccss;
import org.openmgcf.isup.parameter.CircuitGroupSupervisionType;
import org.openmgcf.isup.parameter.CircuitStateIndicator;
import org.openmgcf.isup.parameter.CircuitStatus;
import org.openmgcf.isup.parameter.CircuitStatus.Blocked;
import org.openmgcf.isup.parameter.CircuitStatus.CallProcessing;
import org.openmgcf.isup.parameter.ClosedUserGroupInterlockCode;
import org.openmgcf.isup.parameter.ConnectedNumber;
import org.openmgcf.isup.parameter.ContinuityIndicators;
import org.openmgcf.isup.parameter.EndToEndMethod;
import org.openmgcf.isup.parameter.EventInformation;
import org.openmgcf.isup.parameter.EventInformation.CallEvent;
import org.openmgcf.isup.parameter.ForwardCallIndicators;
import org.openmgcf.isup.parameter.ForwardCallIndicators.IsupPreference;
import org.openmgcf.isup.parameter.GenericNotificationIndicator;
import org.openmgcf.isup.parameter.GenericNumber;
import org.openmgcf.isup.parameter.HighLayerCharacteristics;
import org.openmgcf.isup.parameter.HopCounter;
import org.openmgcf.isup.parameter.InformationElement;
import org.openmgcf.isup.parameter.InformationIndicators;
import org.openmgcf.isup.parameter.InformationIndicators.CallingAddress;
import org.openmgcf.isup.parameter.InformationRequestIndicators;
import org.openmgcf.isup.parameter.Layer1Protocol;
import org.openmgcf.isup.parameter.Location;
import org.openmgcf.isup.parameter.LocationNumber;
import org.openmgcf.isup.parameter.LoopPreventionIndicators;
import org.openmgcf.isup.parameter.McidRequestIndicators;
import org.openmgcf.isup.parameter.McidResponseIndicators;
import org.openmgcf.isup.parameter.MessageCompatibilityInformation;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators.ContinuityCheck;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.NumberQualifier;
import org.openmgcf.isup.parameter.OpaqueBody;
import org.openmgcf.isup.parameter.OptionalBackwardCallIndicators;
import org.openmgcf.isup.parameter.OptionalForwardCallIndicators;
import org.openmgcf.isup.parameter.OptionalForwardCallIndicators.ClosedUserGroupCall;
import org.openmgcf.isup.parameter.OriginalCalledNumber;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterCompatibilityInformation;
import org.openmgcf.isup.parameter.ParameterType;
import org.openmgcf.isup.parameter.ProgressDescription;
import org.openmgcf.isup.parameter.RangeAndStatus;
import org.openmgcf.isup.parameter.RedirectingNumber;
import org.openmgcf.isup.parameter.RedirectingReason;
import org.openmgcf.isup.parameter.RedirectionInformation;
import org.openmgcf.isup.parameter.RedirectionInformation.Redirecting;
import org.openmgcf.isup.parameter.RedirectionNumber;
import org.openmgcf.isup.parameter.RedirectionNumberRestriction;
import org.openmgcf.isup.parameter.SccpMethod;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.isup.parameter.ServiceActivation;
import org.openmgcf.isup.parameter.SubsequentNumber;
import org.openmgcf.isup.parameter.SuspendResumeIndicators;
import org.openmgcf.isup.parameter.TransferCapability;
import org.openmgcf.isup.parameter.TransmissionMedium;
import org.openmgcf.isup.parameter.TransmissionMediumRequirement;
import org.openmgcf.isup.parameter.TransmissionMediumRequirementPrime;
import org.openmgcf.isup.parameter.TransmissionMediumUsed;
import org.openmgcf.isup.parameter.UserServiceInformation;
import org.openmgcf.isup.parameter.UserServiceInformationPrime;
import org.openmgcf.isup.parameter.UserTeleserviceInformation;
import org.openmgcf.isup.parameter.UserToUserIndicators;
import org.openmgcf.isup.parameter.UserToUserIndicators.ServiceStatus;
import org.openmgcf.isup.parameter.UserToUserInformation;
import org.openmgcf.testkit.Tshark;

/** Wireshark reads what we encode. */
class WiresharkIT {
    /** A parameter, and the fields that Wireshark should find in it as {@code name=value}. */
    private record Reading(Parameter parameter, String expected) {
        List<String> fields() {
            return Arrays.stream(expected.split(" "))
                    .map(pair -> pair.split("=")[0])
                    .toList();
        }
    }

    private static final List<Reading> READINGS = List.of(
            new Reading(
                    NatureOfConnectionIndicators.NONE
                            .withSatellites(1)
                            .withContinuityCheck(ContinuityCheck.PERFORMED_ON_PREVIOUS_CIRCUIT)
                            .withEchoControlDevice(true),
                    "satellite_indicator=1 continuity_check_indicator=2 echo_control_device_indicator=1"),
            new Reading(
                    ForwardCallIndicators.NONE
                            .withInterworking(true)
                            .withIsupPreference(IsupPreference.NOT_REQUIRED)
                            .withIsdnAccess(true),
                    "forw_call_interworking_indicator=1 forw_call_preferences_indicator=1 forw_call_isdn_access_indicator=1 forw_call_isdn_user_part_indicator=0"),
            new Reading(
                    ForwardCallIndicators.NONE
                            .withInternational(true)
                            .withIsupAllTheWay(true)
                            .withEndToEndMethod(EndToEndMethod.SCCP)
                            .withSccpMethod(SccpMethod.CONNECTIONLESS),
                    "forw_call_natnl_inatnl_call_indicator=1 forw_call_isdn_user_part_indicator=1 forw_call_end_to_end_method_indicator=2 forw_call_sccp_method_indicator=1"),
            new Reading(
                    BackwardCallIndicators.NONE
                            .withCharge(Charge.CHARGE)
                            .withCalledStatus(CalledStatus.SUBSCRIBER_FREE)
                            .withInterworking(true)
                            .withEchoControlDevice(true),
                    "charge_indicator=2 called_partys_status_indicator=1 backw_call_interworking_indicator=1 backw_call_echo_control_device_indicator=1"),
            new Reading(
                    BackwardCallIndicators.NONE
                            .withCalledCategory(CalledCategory.PAYPHONE)
                            .withIsupAllTheWay(true)
                            .withIsdnAccess(true),
                    "called_partys_category_indicator=2 backw_call_isdn_user_part_indicator=1 backw_call_isdn_access_indicator=1 backw_call_holding_indicator=0"),
            new Reading(
                    OptionalForwardCallIndicators.NONE
                            .withClosedUserGroup(ClosedUserGroupCall.OUTGOING_ACCESS_ALLOWED)
                            .withSegmented(true)
                            .withConnectedLineRequested(true),
                    "clg_call_ind=2 simple_segmentation_ind=1 connected_line_identity_request_ind=1"),
            new Reading(
                    OptionalBackwardCallIndicators.NONE
                            .withInBandInformation(true)
                            .withSegmented(true),
                    "inband_information_ind=1 call_diversion_may_occur_ind=0 simple_segmentation_ind=1"),
            new Reading(CallingPartysCategory.of(Category.PAYPHONE), "calling_partys_category=15"),
            new Reading(
                    TransmissionMediumRequirement.of(TransmissionMedium.AUDIO_3K1),
                    "transmission_medium_requirement=3"),
            new Reading(
                    TransmissionMediumRequirementPrime.of(TransmissionMedium.AUDIO_3K1),
                    "transmission_medium_requirement_prime=3"),
            new Reading(
                    TransmissionMediumUsed.of(TransmissionMedium.AUDIO_3K1), "transmission_medium_requirement_prime=3"),
            new Reading(
                    UserServiceInformation.of(TransferCapability.AUDIO_3K1, Layer1Protocol.G711_A_LAW),
                    "q931.information_transfer_capability=16 q931.information_transfer_rate=16 q931.uil1=3"),
            new Reading(
                    new UserServiceInformationPrime(
                            UserServiceInformation.of(TransferCapability.UNRESTRICTED_DIGITAL_WITH_TONES)),
                    "q931.information_transfer_capability=17"),
            new Reading(
                    UserTeleserviceInformation.of(HighLayerCharacteristics.FACSIMILE_GROUP_2_3),
                    "q931.high_layer_characteristics=4"),
            new Reading(
                    AccessTransport.of(
                            InformationElement.progressIndicator(
                                    ProgressDescription.IN_BAND_INFORMATION, Location.LOCAL_PUBLIC_NETWORK),
                            InformationElement.highLayerCompatibility(HighLayerCharacteristics.TELEPHONY)),
                    "q931.progress_indicator.description=8 q931.progress_indicator.location=2 q931.high_layer_characteristics=1"),
            new Reading(
                    CalledPartyNumber.of(INTERNATIONAL, "4930123456F").withInternalRoutingBarred(true),
                    "called=4930123456F called_party_nature_of_address_indicator=4 inn_indicator=1 numbering_plan_indicator=1"),
            new Reading(
                    CallingPartyNumber.of(NATIONAL, "301234", RESTRICTED, NETWORK_PROVIDED),
                    "calling=301234 calling_party_nature_of_address_indicator=3 address_presentation_restricted_indicator=1 screening_indicator=3 ni_indicator=0"),
            new Reading(
                    GenericNumber.of(
                            NumberQualifier.ADDITIONAL_CALLING,
                            NATIONAL,
                            "30123",
                            ALLOWED,
                            Screening.USER_VERIFIED_AND_PASSED),
                    "generic_number=30123 number_qualifier_indicator=6 screening_indicator_enhanced=1"),
            new Reading(
                    ConnectedNumber.of(NATIONAL, "30124", RESTRICTED, NETWORK_PROVIDED),
                    "connected_number=30124 address_presentation_restricted_indicator=1"),
            new Reading(
                    CallTransferNumber.of(NATIONAL, "30125", RESTRICTED, NETWORK_PROVIDED),
                    "call_transfer_number=30125 address_presentation_restricted_indicator=1"),
            new Reading(LocationNumber.of(NATIONAL, "30126", ALLOWED, NETWORK_PROVIDED), "location_number=30126"),
            new Reading(
                    RedirectingNumber.of(NATIONAL, "30127", RESTRICTED),
                    "redirecting=30127 address_presentation_restricted_indicator=1"),
            new Reading(OriginalCalledNumber.of(NATIONAL, "30128", ALLOWED), "original_called_number=30128"),
            new Reading(CalledInNumber.of(NATIONAL, "800123", ALLOWED), "called_in_number=800123"),
            new Reading(
                    RedirectionNumber.of(NATIONAL, "30129").withInternalRoutingBarred(true),
                    "redirection_number=30129 inn_indicator=1"),
            new Reading(SubsequentNumber.of("789"), "subsequent_number=789"),
            new Reading(
                    CauseIndicators.of(Cause.USER_BUSY, Location.BEYOND_INTERWORKING_POINT),
                    "cause_indicator=17 q931.cause_location=10"),
            new Reading(
                    EventInformation.of(CallEvent.IN_BAND_INFORMATION).withPresentationRestricted(true),
                    "event_ind=3 event_presentation_restr_ind=1"),
            new Reading(
                    GenericNotificationIndicator.of(Notification.CALL_TRANSFER_ACTIVE), "notification_indicator=106"),
            new Reading(ServiceActivation.CALL_TRANSFER, "feature_code=1"),
            new Reading(CallTransferReference.of(7), "call_transfer_identity=7"),
            new Reading(
                    LoopPreventionIndicators.SIMULTANEOUS_TRANSFER,
                    "loop_prevention_indicator_type=1 loop_prevention_response_ind=2"),
            new Reading(
                    RedirectionInformation.of(
                            Redirecting.DIVERTED,
                            RedirectingReason.USER_BUSY,
                            2,
                            RedirectingReason.DEFLECTION_IMMEDIATE),
                    "redirecting_ind=3 original_redirection_reason=1 redirection_counter=2 redirection_reason=5"),
            new Reading(RedirectionNumberRestriction.of(RESTRICTED), "presentation_indicator=1"),
            new Reading(
                    CallDiversionInformation.NONE
                            .withNotificationOption(NotificationOption.ALLOWED_WITH_NUMBER)
                            .withReason(RedirectingReason.UNCONDITIONAL),
                    "call_diversion_information=26"),
            new Reading(HopCounter.of(21), "hop_counter=21"),
            new Reading(SuspendResumeIndicators.NETWORK, "suspend_resume_indicator=1"),
            new Reading(ContinuityIndicators.SUCCESS, "continuity_indicator=1"),
            new Reading(
                    InformationRequestIndicators.NONE
                            .withCallingAddress(true)
                            .withCallingCategory(true)
                            .withMaliciousCallIdentification(true),
                    "calling_party_address_request_indicator=1 calling_partys_category_request_indicator=1 malicious_call_ident_request_indicator=1 info_req_holding_indicator=0"),
            new Reading(
                    InformationIndicators.NONE
                            .withCallingAddress(CallingAddress.INCLUDED)
                            .withCallingCategory(true)
                            .withUnsolicited(true),
                    "calling_party_address_response_indicator=3 calling_partys_category_response_indicator=1 solicited_indicator=1"),
            new Reading(McidRequestIndicators.NONE.withRequested(true), "mcid_request_indicators=1"),
            new Reading(McidResponseIndicators.NONE.withHoldProvided(true), "mcid_response_indicators=2"),
            new Reading(new ClosedUserGroupInterlockCode("0490", 0x1234), "network_identity=0490 binary_code=4660"),
            new Reading(new UserToUserInformation(Octets.hex("04 41 42")), "user_to_user_info=044142"),
            new Reading(
                    UserToUserIndicators.NONE
                            .withService1(ServiceStatus.ESSENTIAL)
                            .withService3(ServiceStatus.NON_ESSENTIAL_OR_PROVIDED),
                    "UUI_req_service1=3 UUI_req_service3=2"),
            new Reading(Ccss.of(true), "ccss_call_indicator=1"),
            new Reading(AutomaticCongestionLevel.of(2), "automatic_congestion_level=2"),
            new Reading(
                    CircuitGroupSupervisionType.of(CircuitGroupSupervisionType.Reason.HARDWARE_FAILURE),
                    "cgs_message_type=1"),
            new Reading(RangeAndStatus.covering(8, offset -> offset == 1), "range_indicator=8 bitbucket=2"),
            new Reading(
                    new CircuitStateIndicator(List.of(CircuitStatus.IDLE
                            .withCallProcessing(CallProcessing.OUTGOING_BUSY)
                            .withMaintenanceBlocking(Blocked.LOCALLY)
                            .withHardwareBlocking(Blocked.REMOTELY))),
                    "call_processing_state=2 mtc_blocking_state=1 hw_blocking_state=2"),
            new Reading(
                    MessageCompatibilityInformation.DISCARD_MESSAGE,
                    "Release_call_ind=0 Send_notification_ind=0 Discard_message_ind_value=1"),
            new Reading(
                    ParameterCompatibilityInformation.discarding(ParameterType.CALL_TRANSFER_NUMBER),
                    "upgraded_parameter=69 Release_call_ind=0 Discard_parameter_ind=1 Pass_on_not_possible_ind=2"));

    @TempDir
    private Path folder;

    @Test
    void readsEveryMessageTypeWithItsParameters() {
        List<IsupMessage> messages = EnumSet.complementOf(EnumSet.of(MessageType.UNRECOGNIZED)).stream()
                .map(Samples::sample)
                .toList();
        Tshark tshark = capture(messages);

        assertThat(tshark.fields("_ws.malformed", "frame.number")).isEmpty();
        assertThat(tshark.fields("isup", "isup.cic", "isup.message_type", "isup.parameter_type"))
                .containsExactlyElementsOf(
                        messages.stream().map(WiresharkIT::outline).toList());
    }

    @Test
    void readsTheIntendedValuesFromEveryTypedParameter() {
        Tshark tshark = capture(READINGS.stream()
                .map(reading -> sample(MessageType.FAC).with(reading.parameter()))
                .toList());
        List<String> fields = READINGS.stream()
                .flatMap(reading -> reading.fields().stream())
                .distinct()
                .toList();
        List<String> lines = tshark.fields(
                "isup",
                fields.stream()
                        .map(field -> field.contains(".") ? field : "isup." + field)
                        .toArray(String[]::new));

        assertThat(tshark.complaints()).isEmpty();
        assertThat(IntStream.range(0, lines.size())
                        .mapToObj(index -> found(READINGS.get(index), fields, lines.get(index))))
                .containsExactlyElementsOf(
                        READINGS.stream().map(Reading::expected).toList());
    }

    private Tshark capture(List<IsupMessage> messages) {
        return Tshark.of(
                folder,
                "isup",
                messages.stream()
                        .map(message ->
                                new IsupPacket(new Cic(2748), message).encode().toArray())
                        .toList());
    }

    /** The body of the sample PAM is an ANM. */
    private static String outline(IsupMessage message) {
        return "2748|" + message.typeCode() + (message.type() == MessageType.PAM ? ",9" : "") + "|"
                + message.parameters().stream()
                        .filter(parameter -> !(parameter instanceof OpaqueBody))
                        .map(parameter -> Integer.toString(parameter.code()))
                        .collect(Collectors.joining(","));
    }

    private static String found(Reading reading, List<String> fields, String line) {
        String[] values = line.split("\\|", -1);
        return reading.fields().stream()
                .map(field -> field + "=" + plain(values[fields.indexOf(field)]))
                .collect(Collectors.joining(" "));
    }

    /** Wireshark's versions differ in how they print numbers and flags. */
    private static String plain(String value) {
        return value.startsWith("0x")
                ? Integer.decode(value).toString()
                : value.replace("True", "1").replace("False", "0");
    }
}
