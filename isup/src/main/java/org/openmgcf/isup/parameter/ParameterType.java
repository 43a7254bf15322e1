package org.openmgcf.isup.parameter;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openmgcf.core.Octets;

/** The parameters of Q.763 table 5. Those without a record of their own are read as {@link RawParameter}. */
@SuppressWarnings("ImmutableEnumChecker") // The decoders hold no state.
public enum ParameterType {
    CALL_REFERENCE(0x01),
    TRANSMISSION_MEDIUM_REQUIREMENT(0x02, TransmissionMediumRequirement.class, TransmissionMediumRequirement::decode),
    ACCESS_TRANSPORT(0x03, AccessTransport.class, AccessTransport::decode),
    CALLED_PARTY_NUMBER(0x04, CalledPartyNumber.class, CalledPartyNumber::decode),
    SUBSEQUENT_NUMBER(0x05, SubsequentNumber.class, SubsequentNumber::decode),
    NATURE_OF_CONNECTION_INDICATORS(0x06, NatureOfConnectionIndicators.class, NatureOfConnectionIndicators::decode),
    FORWARD_CALL_INDICATORS(0x07, ForwardCallIndicators.class, ForwardCallIndicators::decode),
    OPTIONAL_FORWARD_CALL_INDICATORS(0x08, OptionalForwardCallIndicators.class, OptionalForwardCallIndicators::decode),
    CALLING_PARTYS_CATEGORY(0x09, CallingPartysCategory.class, CallingPartysCategory::decode),
    CALLING_PARTY_NUMBER(0x0A, CallingPartyNumber.class, CallingPartyNumber::decode),
    REDIRECTING_NUMBER(0x0B, RedirectingNumber.class, RedirectingNumber::decode),
    REDIRECTION_NUMBER(0x0C, RedirectionNumber.class, RedirectionNumber::decode),
    CONNECTION_REQUEST(0x0D),
    INFORMATION_REQUEST_INDICATORS(0x0E, InformationRequestIndicators.class, InformationRequestIndicators::decode),
    INFORMATION_INDICATORS(0x0F, InformationIndicators.class, InformationIndicators::decode),
    CONTINUITY_INDICATORS(0x10, ContinuityIndicators.class, ContinuityIndicators::decode),
    BACKWARD_CALL_INDICATORS(0x11, BackwardCallIndicators.class, BackwardCallIndicators::decode),
    CAUSE_INDICATORS(0x12, CauseIndicators.class, CauseIndicators::new),
    REDIRECTION_INFORMATION(0x13, RedirectionInformation.class, RedirectionInformation::new),
    CIRCUIT_GROUP_SUPERVISION_TYPE(0x15, CircuitGroupSupervisionType.class, CircuitGroupSupervisionType::decode),
    RANGE_AND_STATUS(0x16, RangeAndStatus.class, RangeAndStatus::decode),
    FACILITY_INDICATOR(0x18, FacilityIndicator.class, FacilityIndicator::decode),
    CLOSED_USER_GROUP_INTERLOCK_CODE(0x1A, ClosedUserGroupInterlockCode.class, ClosedUserGroupInterlockCode::decode),
    USER_SERVICE_INFORMATION(0x1D, UserServiceInformation.class, UserServiceInformation::new),
    SIGNALLING_POINT_CODE(0x1E),
    USER_TO_USER_INFORMATION(0x20, UserToUserInformation.class, UserToUserInformation::new),
    CONNECTED_NUMBER(0x21, ConnectedNumber.class, ConnectedNumber::decode),
    SUSPEND_RESUME_INDICATORS(0x22, SuspendResumeIndicators.class, SuspendResumeIndicators::decode),
    TRANSIT_NETWORK_SELECTION(0x23),
    EVENT_INFORMATION(0x24, EventInformation.class, EventInformation::decode),
    CIRCUIT_ASSIGNMENT_MAP(0x25),
    CIRCUIT_STATE_INDICATOR(0x26, CircuitStateIndicator.class, CircuitStateIndicator::decode),
    AUTOMATIC_CONGESTION_LEVEL(0x27, AutomaticCongestionLevel.class, AutomaticCongestionLevel::decode),
    ORIGINAL_CALLED_NUMBER(0x28, OriginalCalledNumber.class, OriginalCalledNumber::decode),
    OPTIONAL_BACKWARD_CALL_INDICATORS(
            0x29, OptionalBackwardCallIndicators.class, OptionalBackwardCallIndicators::decode),
    USER_TO_USER_INDICATORS(0x2A, UserToUserIndicators.class, UserToUserIndicators::decode),
    ORIGINATION_ISC_POINT_CODE(0x2B),
    GENERIC_NOTIFICATION_INDICATOR(0x2C, GenericNotificationIndicator.class, GenericNotificationIndicator::new),
    CALL_HISTORY_INFORMATION(0x2D),
    ACCESS_DELIVERY_INFORMATION(0x2E),
    NETWORK_SPECIFIC_FACILITY(0x2F),
    USER_SERVICE_INFORMATION_PRIME(0x30, UserServiceInformationPrime.class, UserServiceInformationPrime::decode),
    PROPAGATION_DELAY_COUNTER(0x31),
    REMOTE_OPERATIONS(0x32),
    SERVICE_ACTIVATION(0x33, ServiceActivation.class, ServiceActivation::new),
    USER_TELESERVICE_INFORMATION(0x34, UserTeleserviceInformation.class, UserTeleserviceInformation::new),
    TRANSMISSION_MEDIUM_USED(0x35, TransmissionMediumUsed.class, TransmissionMediumUsed::decode),
    CALL_DIVERSION_INFORMATION(0x36, CallDiversionInformation.class, CallDiversionInformation::decode),
    ECHO_CONTROL_INFORMATION(0x37),
    MESSAGE_COMPATIBILITY_INFORMATION(
            0x38, MessageCompatibilityInformation.class, MessageCompatibilityInformation::new),
    PARAMETER_COMPATIBILITY_INFORMATION(
            0x39, ParameterCompatibilityInformation.class, ParameterCompatibilityInformation::decode),
    MLPP_PRECEDENCE(0x3A),
    MCID_REQUEST_INDICATORS(0x3B, McidRequestIndicators.class, McidRequestIndicators::decode),
    MCID_RESPONSE_INDICATORS(0x3C, McidResponseIndicators.class, McidResponseIndicators::decode),
    HOP_COUNTER(0x3D, HopCounter.class, HopCounter::decode),
    TRANSMISSION_MEDIUM_REQUIREMENT_PRIME(
            0x3E, TransmissionMediumRequirementPrime.class, TransmissionMediumRequirementPrime::decode),
    LOCATION_NUMBER(0x3F, LocationNumber.class, LocationNumber::decode),
    REDIRECTION_NUMBER_RESTRICTION(0x40, RedirectionNumberRestriction.class, RedirectionNumberRestriction::decode),
    CALL_TRANSFER_REFERENCE(0x43, CallTransferReference.class, CallTransferReference::decode),
    LOOP_PREVENTION_INDICATORS(0x44, LoopPreventionIndicators.class, LoopPreventionIndicators::decode),
    CALL_TRANSFER_NUMBER(0x45, CallTransferNumber.class, CallTransferNumber::decode),
    CCSS(0x4B, Ccss.class, Ccss::decode),
    FORWARD_GVNS(0x4C),
    BACKWARD_GVNS(0x4D),
    REDIRECT_CAPABILITY(0x4E),
    NETWORK_MANAGEMENT_CONTROLS(0x5B),
    CORRELATION_ID(0x65),
    SCF_ID(0x66),
    CALL_DIVERSION_TREATMENT_INDICATORS(0x6E),
    CALLED_IN_NUMBER(0x6F, CalledInNumber.class, CalledInNumber::decode),
    CALL_OFFERING_TREATMENT_INDICATORS(0x70),
    CHARGED_PARTY_IDENTIFICATION(0x71),
    CONFERENCE_TREATMENT_INDICATORS(0x72),
    DISPLAY_INFORMATION(0x73),
    UID_ACTION_INDICATORS(0x74),
    UID_CAPABILITY_INDICATORS(0x75),
    REDIRECT_COUNTER(0x77),
    APPLICATION_TRANSPORT(0x78),
    COLLECT_CALL_REQUEST(0x79),
    CCNR_POSSIBLE_INDICATOR(0x7A, CcnrPossibleIndicator.class, CcnrPossibleIndicator::decode),
    PIVOT_CAPABILITY(0x7B),
    PIVOT_ROUTING_INDICATORS(0x7C),
    CALLED_DIRECTORY_NUMBER(0x7D),
    ORIGINAL_CALLED_IN_NUMBER(0x7F),
    CALLING_GEODETIC_LOCATION(0x81),
    HTR_INFORMATION(0x82),
    NETWORK_ROUTING_NUMBER(0x84),
    QUERY_ON_RELEASE_CAPABILITY(0x85),
    PIVOT_STATUS(0x86),
    PIVOT_COUNTER(0x87),
    PIVOT_ROUTING_FORWARD_INFORMATION(0x88),
    PIVOT_ROUTING_BACKWARD_INFORMATION(0x89),
    REDIRECT_STATUS(0x8A),
    REDIRECT_FORWARD_INFORMATION(0x8B),
    REDIRECT_BACKWARD_INFORMATION(0x8C),
    NUMBER_PORTABILITY_FORWARD_INFORMATION(0x8D),
    GENERIC_NUMBER(0xC0, GenericNumber.class, GenericNumber::decode),
    GENERIC_DIGITS(0xC1);

    private static final Map<Integer, ParameterType> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toMap(ParameterType::code, type -> type));
    private static final Map<Class<?>, ParameterType> BY_RECORD = Arrays.stream(values())
            .filter(type -> type.representation != RawParameter.class)
            .collect(Collectors.toMap(type -> type.representation, type -> type));

    private final int code;
    private final Class<? extends Parameter> representation;
    private final Function<Octets, ? extends Parameter> decoder;

    ParameterType(int code) {
        this(code, RawParameter.class, content -> new RawParameter(code, content));
    }

    <P extends Parameter> ParameterType(int code, Class<P> representation, Function<Octets, P> decoder) {
        this.code = code;
        this.representation = representation;
        this.decoder = decoder;
    }

    /** Empty for a national or unassigned code. */
    public static Optional<ParameterType> of(int code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    static ParameterType of(Parameter typed) {
        return Objects.requireNonNull(BY_RECORD.get(typed.getClass()));
    }

    public int code() {
        return code;
    }

    /** @throws IllegalArgumentException if the content does not have this parameter's layout */
    public Parameter decode(Octets content) {
        return decoder.apply(content);
    }
}
