package org.openmgcf.isup.parameter;

import java.util.HashMap;
import java.util.Map;

/** A Q.850 cause value, from 0 to 127. */
public record Cause(int value) {
    private static final int MAX_VALUE = 127;
    private static final Map<Integer, String> NAMES = new HashMap<>();

    public static final Cause UNALLOCATED_NUMBER = named(1, "Unallocated (unassigned) number");
    public static final Cause NO_ROUTE_TO_TRANSIT_NETWORK = named(2, "No route to specified transit network");
    public static final Cause NO_ROUTE_TO_DESTINATION = named(3, "No route to destination");
    public static final Cause SEND_SPECIAL_INFORMATION_TONE = named(4, "Send special information tone");
    public static final Cause MISDIALLED_TRUNK_PREFIX = named(5, "Misdialled trunk prefix");
    public static final Cause CHANNEL_UNACCEPTABLE = named(6, "Channel unacceptable");
    public static final Cause CALL_AWARDED = named(7, "Call awarded and being delivered in an established channel");
    public static final Cause PREEMPTION = named(8, "Preemption");
    public static final Cause PREEMPTION_CIRCUIT_RESERVED = named(9, "Preemption - circuit reserved for reuse");
    public static final Cause PORTED_NUMBER = named(14, "QoR: ported number");
    public static final Cause NORMAL_CLEARING = named(16, "Normal call clearing");
    public static final Cause USER_BUSY = named(17, "User busy");
    public static final Cause NO_USER_RESPONDING = named(18, "No user responding");
    public static final Cause NO_ANSWER = named(19, "No answer from user (user alerted)");
    public static final Cause SUBSCRIBER_ABSENT = named(20, "Subscriber absent");
    public static final Cause CALL_REJECTED = named(21, "Call rejected");
    public static final Cause NUMBER_CHANGED = named(22, "Number changed");
    public static final Cause REDIRECTION = named(23, "Redirection to new destination");
    public static final Cause REJECTED_BY_FEATURE = named(24, "Call rejected due to feature at the destination");
    public static final Cause EXCHANGE_ROUTING_ERROR = named(25, "Exchange routing error");
    public static final Cause NON_SELECTED_USER_CLEARING = named(26, "Non-selected user clearing");
    public static final Cause DESTINATION_OUT_OF_ORDER = named(27, "Destination out of order");
    public static final Cause ADDRESS_INCOMPLETE = named(28, "Invalid number format (address incomplete)");
    public static final Cause FACILITY_REJECTED = named(29, "Facility rejected");
    public static final Cause RESPONSE_TO_STATUS_ENQUIRY = named(30, "Response to STATUS ENQUIRY");
    public static final Cause NORMAL_UNSPECIFIED = named(31, "Normal, unspecified");
    public static final Cause NO_CIRCUIT_AVAILABLE = named(34, "No circuit/channel available");
    public static final Cause NETWORK_OUT_OF_ORDER = named(38, "Network out of order");
    public static final Cause FRAME_MODE_OUT_OF_SERVICE = named(39, "Permanent frame mode connection out of service");
    public static final Cause FRAME_MODE_OPERATIONAL = named(40, "Permanent frame mode connection operational");
    public static final Cause TEMPORARY_FAILURE = named(41, "Temporary failure");
    public static final Cause SWITCHING_EQUIPMENT_CONGESTION = named(42, "Switching equipment congestion");
    public static final Cause ACCESS_INFORMATION_DISCARDED = named(43, "Access information discarded");
    public static final Cause REQUESTED_CIRCUIT_NOT_AVAILABLE = named(44, "Requested circuit/channel not available");
    public static final Cause PRECEDENCE_CALL_BLOCKED = named(46, "Precedence call blocked");
    public static final Cause RESOURCE_UNAVAILABLE = named(47, "Resource unavailable, unspecified");
    public static final Cause QUALITY_OF_SERVICE_NOT_AVAILABLE = named(49, "Quality of service not available");
    public static final Cause FACILITY_NOT_SUBSCRIBED = named(50, "Requested facility not subscribed");
    public static final Cause OUTGOING_CALLS_BARRED_WITHIN_CUG = named(53, "Outgoing calls barred within CUG");
    public static final Cause INCOMING_CALLS_BARRED_WITHIN_CUG = named(55, "Incoming calls barred within CUG");
    public static final Cause BEARER_NOT_AUTHORIZED = named(57, "Bearer capability not authorized");
    public static final Cause BEARER_NOT_AVAILABLE = named(58, "Bearer capability not presently available");
    public static final Cause INCONSISTENT_OUTGOING_ACCESS =
            named(62, "Inconsistency in designated outgoing access information and subscriber class");
    public static final Cause SERVICE_NOT_AVAILABLE = named(63, "Service or option not available, unspecified");
    public static final Cause BEARER_NOT_IMPLEMENTED = named(65, "Bearer capability not implemented");
    public static final Cause CHANNEL_TYPE_NOT_IMPLEMENTED = named(66, "Channel type not implemented");
    public static final Cause FACILITY_NOT_IMPLEMENTED = named(69, "Requested facility not implemented");
    public static final Cause ONLY_RESTRICTED_DIGITAL_AVAILABLE =
            named(70, "Only restricted digital information bearer capability is available");
    public static final Cause SERVICE_NOT_IMPLEMENTED = named(79, "Service or option not implemented, unspecified");
    public static final Cause INVALID_CALL_REFERENCE = named(81, "Invalid call reference value");
    public static final Cause CHANNEL_DOES_NOT_EXIST = named(82, "Identified channel does not exist");
    public static final Cause UNKNOWN_CALL_IDENTITY =
            named(83, "A suspended call exists, but this call identity does not");
    public static final Cause CALL_IDENTITY_IN_USE = named(84, "Call identity in use");
    public static final Cause NO_CALL_SUSPENDED = named(85, "No call suspended");
    public static final Cause SUSPENDED_CALL_CLEARED =
            named(86, "Call with the requested call identity has been cleared");
    public static final Cause NOT_MEMBER_OF_CUG = named(87, "User not member of CUG");
    public static final Cause INCOMPATIBLE_DESTINATION = named(88, "Incompatible destination");
    public static final Cause NON_EXISTENT_CUG = named(90, "Non-existent CUG");
    public static final Cause INVALID_TRANSIT_NETWORK = named(91, "Invalid transit network selection");
    public static final Cause INVALID_MESSAGE = named(95, "Invalid message, unspecified");
    public static final Cause MANDATORY_ELEMENT_MISSING = named(96, "Mandatory information element is missing");
    public static final Cause MESSAGE_TYPE_NOT_IMPLEMENTED = named(97, "Message type non-existent or not implemented");
    public static final Cause MESSAGE_INCOMPATIBLE_OR_NOT_IMPLEMENTED =
            named(98, "Message not compatible with call state or message type non-existent or not implemented");
    public static final Cause PARAMETER_NOT_IMPLEMENTED =
            named(99, "Information element/parameter non-existent or not implemented");
    public static final Cause INVALID_ELEMENT_CONTENTS = named(100, "Invalid information element contents");
    public static final Cause MESSAGE_INCOMPATIBLE_WITH_STATE = named(101, "Message not compatible with call state");
    public static final Cause RECOVERY_ON_TIMER_EXPIRY = named(102, "Recovery on timer expiry");
    public static final Cause UNRECOGNIZED_PARAMETER_PASSED_ON =
            named(103, "Parameter non-existent or not implemented, passed on");
    public static final Cause MESSAGE_WITH_UNRECOGNIZED_PARAMETER =
            named(110, "Message with unrecognized parameter, discarded");
    public static final Cause PROTOCOL_ERROR = named(111, "Protocol error, unspecified");
    public static final Cause INTERWORKING = named(127, "Interworking, unspecified");

    public Cause {
        if (value < 0 || value > MAX_VALUE) {
            throw new IllegalArgumentException("A cause is from 0 to 127, not " + value);
        }
    }

    private static Cause named(int value, String name) {
        NAMES.put(value, name);
        return new Cause(value);
    }

    /** The name that Q.850 gives it. */
    public String text() {
        return NAMES.getOrDefault(value, "Unassigned");
    }

    /** The "unspecified" cause that ends this one's class. Classes 0 and 1 share cause 31. */
    public Cause classDefault() {
        return new Cause(Math.max(value | 0x0F, NORMAL_UNSPECIFIED.value));
    }

    @Override
    public String toString() {
        return value + " (" + text() + ")";
    }
}
