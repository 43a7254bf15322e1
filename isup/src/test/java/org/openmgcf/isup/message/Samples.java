package org.openmgcf.isup.message;

import java.util.List;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.BackwardCallIndicators;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.CallingPartysCategory.Category;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.CircuitGroupSupervisionType;
import org.openmgcf.isup.parameter.CircuitStateIndicator;
import org.openmgcf.isup.parameter.CircuitStatus;
import org.openmgcf.isup.parameter.ContinuityIndicators;
import org.openmgcf.isup.parameter.EventInformation;
import org.openmgcf.isup.parameter.EventInformation.CallEvent;
import org.openmgcf.isup.parameter.FacilityIndicator;
import org.openmgcf.isup.parameter.ForwardCallIndicators;
import org.openmgcf.isup.parameter.InformationIndicators;
import org.openmgcf.isup.parameter.InformationRequestIndicators;
import org.openmgcf.isup.parameter.Location;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators;
import org.openmgcf.isup.parameter.OpaqueBody;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.RangeAndStatus;
import org.openmgcf.isup.parameter.SubsequentNumber;
import org.openmgcf.isup.parameter.SuspendResumeIndicators;
import org.openmgcf.isup.parameter.TransmissionMedium;
import org.openmgcf.isup.parameter.TransmissionMediumRequirement;
import org.openmgcf.isup.parameter.UserToUserInformation;

/** The plainest valid message of each type. */
public final class Samples {
    private Samples() {}

    public static IsupMessage sample(MessageType type) {
        CauseIndicators cause = CauseIndicators.of(Cause.NORMAL_CLEARING, Location.USER);
        RangeAndStatus firstOfTwo = RangeAndStatus.covering(2, offset -> offset == 0);
        return IsupMessage.of(
                type,
                switch (type) {
                    case IAM ->
                        List.of(
                                NatureOfConnectionIndicators.NONE,
                                ForwardCallIndicators.NONE,
                                CallingPartysCategory.of(Category.ORDINARY),
                                TransmissionMediumRequirement.of(TransmissionMedium.SPEECH),
                                CalledPartyNumber.of(NatureOfAddress.NATIONAL, "30123456"));
                    case SAM -> List.of(SubsequentNumber.of("78F"));
                    case INR -> List.of(InformationRequestIndicators.NONE.withCallingAddress(true));
                    case INF -> List.of(InformationIndicators.NONE);
                    case COT -> List.of(ContinuityIndicators.SUCCESS);
                    case ACM, CON -> List.of(BackwardCallIndicators.NONE);
                    case REL, CFN -> List.of(cause);
                    case SUS, RES -> List.of(SuspendResumeIndicators.NETWORK);
                    case GRS, CQM -> List.of(RangeAndStatus.covering(2));
                    case GRA -> List.of(RangeAndStatus.covering(2, offset -> false));
                    case CGB, CGU, CGBA, CGUA -> List.of(new CircuitGroupSupervisionType(0), firstOfTwo);
                    case CQR ->
                        List.of(
                                RangeAndStatus.covering(2),
                                new CircuitStateIndicator(List.of(CircuitStatus.IDLE, CircuitStatus.IDLE)));
                    case FAR, FAA -> List.of(FacilityIndicator.USER_TO_USER_SERVICE);
                    case FRJ -> List.of(FacilityIndicator.USER_TO_USER_SERVICE, cause);
                    case CPG -> List.of(EventInformation.of(CallEvent.ALERTING));
                    case USR -> List.of(new UserToUserInformation(Octets.hex("04 41")));
                    case PAM, CRG, UNRECOGNIZED -> List.of(new OpaqueBody(Octets.hex("09 00")));
                    default -> List.<Parameter>of();
                });
    }
}
