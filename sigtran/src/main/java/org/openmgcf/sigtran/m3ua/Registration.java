package org.openmgcf.sigtran.m3ua;

import java.util.Optional;
import java.util.OptionalLong;
import org.openmgcf.sigtran.m3ua.codec.M3uaMessage;
import org.openmgcf.sigtran.m3ua.codec.MessageType;
import org.openmgcf.sigtran.m3ua.codec.Parameter;
import org.openmgcf.sigtran.m3ua.codec.Parameters;
import org.openmgcf.sigtran.m3ua.codec.Tag;
import org.openmgcf.sigtran.m3ua.codec.TrafficMode;

/** The messages of routing key management (RFC 4666 3.6). A key is one point code, with all its user parts. */
final class Registration {
    private static final long OUR_KEY = 1;
    private static final long CONTEXT_IF_NONE_IS_CONFIGURED = 1;

    private static final int SUCCESS = 0;

    // Registration Status
    private static final int INVALID_DPC = 2;
    private static final int INVALID_NETWORK_APPEARANCE = 3;
    private static final int INVALID_ROUTING_KEY = 4;
    private static final int PERMISSION_DENIED = 5;
    private static final int NOT_UNIQUE = 6;
    private static final int NOT_PROVISIONED = 7;
    private static final int INVALID_TRAFFIC_MODE = 10;
    private static final int ALREADY_REGISTERED = 12;

    // Deregistration Status
    private static final int INVALID_ROUTING_CONTEXT = 2;
    private static final int ASP_IS_ACTIVE = 5;

    /** The peer's answer to our key. */
    record Result(long status, long routingContext) {
        boolean isAccepted() {
            return status == SUCCESS || status == ALREADY_REGISTERED;
        }

        String explanation() {
            return switch ((int) status) {
                case INVALID_DPC -> "it does not accept our point code";
                case INVALID_NETWORK_APPEARANCE -> "it does not accept our network appearance";
                case INVALID_ROUTING_KEY, NOT_UNIQUE -> "the key is invalid there, or overlaps another";
                case PERMISSION_DENIED, NOT_PROVISIONED -> "allow registration there, or configure a routing context";
                case INVALID_TRAFFIC_MODE -> "it does not accept our traffic mode";
                default -> "status " + status;
            };
        }
    }

    private Registration() {}

    static M3uaMessage request(LinkContext context) {
        M3uaSettings settings = context.settings();
        Parameters key = Parameters.NONE
                .with(Tag.LOCAL_ROUTING_KEY_IDENTIFIER, OUR_KEY)
                .with(Tag.ROUTING_CONTEXT, settings.routingContext())
                .with(Tag.TRAFFIC_MODE_TYPE, settings.trafficModeType())
                .with(Tag.DESTINATION_POINT_CODE, context.self().pointCode().value())
                .with(Tag.NETWORK_APPEARANCE, settings.networkAppearance());
        return M3uaMessage.of(MessageType.REG_REQ).with(Parameter.of(Tag.ROUTING_KEY, key));
    }

    /** Empty if the response is about other keys only. */
    static Optional<Result> resultIn(M3uaMessage response) {
        return response.parameters().groups(Tag.REGISTRATION_RESULT).stream()
                .filter(result ->
                        result.numbers(Tag.LOCAL_ROUTING_KEY_IDENTIFIER).contains(OUR_KEY))
                .map(result -> new Result(
                        result.number(Tag.REGISTRATION_STATUS).orElseThrow(),
                        result.number(Tag.ROUTING_CONTEXT).orElseThrow()))
                .findFirst();
    }

    /** A listening link has one application server, which any of the link's destinations may join. */
    static M3uaMessage answerRegistration(M3uaMessage request, LinkContext context) {
        M3uaMessage response = M3uaMessage.of(MessageType.REG_RSP);
        for (Parameters key : request.parameters().groups(Tag.ROUTING_KEY)) {
            int status = judge(key, context);
            long routingContext = context.settings()
                    .routingContext()
                    .orElse(key.number(Tag.ROUTING_CONTEXT).orElse(CONTEXT_IF_NONE_IS_CONFIGURED));
            Parameters result = Parameters.NONE
                    .with(Tag.LOCAL_ROUTING_KEY_IDENTIFIER, key.number(Tag.LOCAL_ROUTING_KEY_IDENTIFIER))
                    .with(Tag.REGISTRATION_STATUS, status)
                    .with(Tag.ROUTING_CONTEXT, status == SUCCESS ? routingContext : 0);
            response = response.with(Parameter.of(Tag.REGISTRATION_RESULT, result));
        }
        return response;
    }

    static M3uaMessage answerDeregistration(M3uaMessage request, M3uaSettings settings, ServedAsp.State state) {
        int statusIfOurs = state == ServedAsp.State.ACTIVE ? ASP_IS_ACTIVE : SUCCESS;
        var results = request.parameters().numbers(Tag.ROUTING_CONTEXT).stream()
                .map(named -> Parameters.NONE
                        .with(Tag.ROUTING_CONTEXT, named)
                        .with(
                                Tag.DEREGISTRATION_STATUS,
                                differ(settings.routingContext(), OptionalLong.of(named))
                                        ? INVALID_ROUTING_CONTEXT
                                        : statusIfOurs))
                .map(result -> Parameter.of(Tag.DEREGISTRATION_RESULT, result))
                .toList();
        return new M3uaMessage(MessageType.DEREG_RSP, new Parameters(results));
    }

    private static int judge(Parameters key, LinkContext context) {
        M3uaSettings settings = context.settings();
        long pointCode = key.number(Tag.DESTINATION_POINT_CODE).orElseThrow();
        OptionalLong mode = key.number(Tag.TRAFFIC_MODE_TYPE);
        if (context.self().destinations().stream()
                .noneMatch(destination -> destination.value() == pointCode && settings.leadsTo(destination))) {
            return NOT_PROVISIONED;
        }
        if (differ(settings.networkAppearance(), key.number(Tag.NETWORK_APPEARANCE))) {
            return INVALID_NETWORK_APPEARANCE;
        }
        boolean isUnknownMode =
                mode.isPresent() && TrafficMode.of(mode.getAsLong()).isEmpty();
        return isUnknownMode || differ(settings.trafficModeType(), mode) ? INVALID_TRAFFIC_MODE : SUCCESS;
    }

    private static boolean differ(OptionalLong ours, OptionalLong theirs) {
        return ours.isPresent() && theirs.isPresent() && !ours.equals(theirs);
    }
}
