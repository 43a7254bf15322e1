package org.openmgcf.mgcf.supplementary;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.ClosedUserGroupInterlockCode;
import org.openmgcf.isup.parameter.OptionalForwardCallIndicators;
import org.openmgcf.isup.parameter.OptionalForwardCallIndicators.ClosedUserGroupCall;
import org.openmgcf.mgcf.body.BodyKind;
import org.openmgcf.mgcf.body.UnusableBodyException;
import org.openmgcf.mgcf.body.Xml;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.config.Supplement;
import org.openmgcf.mgcf.mapping.IsupDrafts;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;

/** TS 29.163 7.5.10. A call that may not leave its group is refused wherever its membership would be lost. */
record ClosedUserGroup(Call call) implements Service {
    private static final BodyKind<Membership> KIND = new BodyKind<>("application/vnd.etsi.cug+xml", Membership::read);
    private static final String NAMESPACE = "http://uri.etsi.org/ngn/params/xml/simservs/xcap";

    private record Membership(ClosedUserGroupInterlockCode code, ClosedUserGroupCall kind) {

        static Membership read(Body part) throws UnusableBodyException {
            Xml cug = Xml.read(part, "cug");
            var code = new ClosedUserGroupInterlockCode(
                    cug.required("networkIndicator", "\\p{XDigit}{4}").toLowerCase(Locale.ROOT),
                    HexFormat.fromHexDigits(cug.required("cugInterlockBinaryCode", "\\p{XDigit}{4}")));
            return new Membership(
                    code,
                    switch (cug.required("cugCommunicationIndicator", "[01]{2}")) {
                        case "10" -> ClosedUserGroupCall.OUTGOING_ACCESS_ALLOWED;
                        case "11" -> ClosedUserGroupCall.OUTGOING_ACCESS_NOT_ALLOWED;
                        default -> ClosedUserGroupCall.NONE;
                    });
        }

        static Optional<Membership> in(IsupMessage iam) {
            return iam.find(ClosedUserGroupInterlockCode.class)
                    .map(code -> new Membership(code, kindOf(iam)))
                    .filter(Membership::isGroupCall);
        }

        boolean isGroupCall() {
            return isConfined() || kind == ClosedUserGroupCall.OUTGOING_ACCESS_ALLOWED;
        }

        boolean isConfined() {
            return kind == ClosedUserGroupCall.OUTGOING_ACCESS_NOT_ALLOWED;
        }

        /** A peer that does not know the body then refuses a confined call, and takes any other as a plain one. */
        Body toBody() {
            return Xml.of(
                            "cug",
                            List.of(
                                    Xml.leaf("networkIndicator", code.networkIdentity()),
                                    Xml.leaf("cugInterlockBinaryCode", "%04X".formatted(code.binaryCode())),
                                    Xml.leaf("cugCommunicationIndicator", isConfined() ? "11" : "10")))
                    .toBody(KIND.mediaType(), NAMESPACE)
                    .asSignal(isConfined());
        }
    }

    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    /** A SIP-I peer is given the IAM itself, but may send an INVITE without one. */
    @Override
    public boolean isActive() {
        return !call.sip().peer().relaysIsup() || call.sip().isIncoming();
    }

    @Override
    public Optional<Clearing> objectionTo(SipRequest invite) {
        return KIND.objectionTo(invite)
                .or(() -> KIND.in(invite).filter(Membership::isConfined).flatMap(confined -> objectionIfOff()));
    }

    @Override
    public Optional<Clearing> objectionTo(IsupMessage iam) {
        if (kindOf(iam) != ClosedUserGroupCall.OUTGOING_ACCESS_NOT_ALLOWED) {
            return Optional.empty();
        }
        return Membership.in(iam).isPresent()
                ? objectionIfOff()
                : Optional.of(Clearing.byGateway(
                        Cause.PROTOCOL_ERROR, Status.FORBIDDEN, "the closed user group call has no interlock code"));
    }

    @Override
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        if (draft.type() != MessageType.IAM || !isOn()) {
            return draft;
        }
        return KIND.in(source)
                .filter(Membership::isGroupCall)
                .map(group -> IsupDrafts.withForwardOption(draft, options -> options.withClosedUserGroup(group.kind()))
                        .with(group.code()))
                .orElse(draft);
    }

    @Override
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        return Membership.in(source)
                .filter(group -> isOn())
                .map(Membership::toBody)
                .map(draft::with)
                .orElse(draft);
    }

    // An interlock code admits its bearer, so it neither leaves the trust domain nor is taken from outside.
    private boolean isOn() {
        return call.sip().peer().has(Supplement.CLOSED_USER_GROUP)
                && call.sip().peer().trusted();
    }

    private Optional<Clearing> objectionIfOff() {
        return isOn()
                ? Optional.empty()
                : Optional.of(Clearing.byGateway(
                        Cause.FACILITY_REJECTED,
                        Status.FORBIDDEN,
                        "the call may not leave its closed user group, and peer "
                                + call.sip().peer().name() + " has none"));
    }

    private static ClosedUserGroupCall kindOf(IsupMessage iam) {
        return iam.find(OptionalForwardCallIndicators.class)
                .orElse(OptionalForwardCallIndicators.NONE)
                .closedUserGroup();
    }
}
