package org.openmgcf.tools.exchange;

import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Address;
import org.openmgcf.isup.parameter.BackwardCallIndicators;
import org.openmgcf.isup.parameter.BackwardCallIndicators.CalledStatus;
import org.openmgcf.isup.parameter.BackwardCallIndicators.Charge;
import org.openmgcf.isup.parameter.CallDiversionInformation;
import org.openmgcf.isup.parameter.CallDiversionInformation.NotificationOption;
import org.openmgcf.isup.parameter.CallTransferNumber;
import org.openmgcf.isup.parameter.CallTransferReference;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.EventInformation;
import org.openmgcf.isup.parameter.EventInformation.CallEvent;
import org.openmgcf.isup.parameter.ForwardCallIndicators;
import org.openmgcf.isup.parameter.GenericNotificationIndicator;
import org.openmgcf.isup.parameter.LoopPreventionIndicators;
import org.openmgcf.isup.parameter.MessageCompatibilityInformation;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.OriginalCalledNumber;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.RedirectingNumber;
import org.openmgcf.isup.parameter.RedirectingReason;
import org.openmgcf.isup.parameter.RedirectionInformation;
import org.openmgcf.isup.parameter.RedirectionInformation.Redirecting;
import org.openmgcf.isup.parameter.RedirectionNumber;
import org.openmgcf.isup.parameter.RedirectionNumberRestriction;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.isup.parameter.ServiceActivation;
import org.openmgcf.isup.parameter.TransmissionMedium;
import org.openmgcf.isup.parameter.TransmissionMediumRequirement;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;

/** What a local exchange sends for an ISDN subscriber's speech call. */
final class Messages {
    private static final BackwardCallIndicators BACKWARD = BackwardCallIndicators.NONE
            .withCharge(Charge.CHARGE)
            .withIsupAllTheWay(true)
            .withIsdnAccess(true);

    private Messages() {}

    static IsupMessage iam(Dialling dialling) {
        Signals called = dialling.called();
        Signals calling = dialling.calling();
        IsupMessage iam = IsupMessage.of(
                MessageType.IAM,
                NatureOfConnectionIndicators.NONE,
                ForwardCallIndicators.NONE.withIsupAllTheWay(true).withIsdnAccess(true),
                CallingPartysCategory.of(CallingPartysCategory.Category.ORDINARY),
                TransmissionMediumRequirement.of(TransmissionMedium.SPEECH),
                CalledPartyNumber.of(called.nature(), called.digits() + Address.END_OF_PULSING),
                CallingPartyNumber.of(
                        calling.nature(), calling.digits(), Presentation.ALLOWED, Screening.NETWORK_PROVIDED));
        return dialling.divertedFrom().map(first -> divertedOnce(iam, first)).orElse(iam);
    }

    static IsupMessage acmRinging() {
        return IsupMessage.of(MessageType.ACM, BACKWARD.withCalledStatus(CalledStatus.SUBSCRIBER_FREE));
    }

    /** Q.732.2: call forwarding unconditional, before anyone is alerted. */
    static IsupMessage acmDiverting(Signals target) {
        return IsupMessage.of(
                MessageType.ACM,
                BACKWARD,
                GenericNotificationIndicator.of(Notification.CALL_IS_DIVERTING),
                CallDiversionInformation.NONE
                        .withNotificationOption(NotificationOption.ALLOWED_WITH_NUMBER)
                        .withReason(RedirectingReason.UNCONDITIONAL),
                RedirectionNumber.of(target.nature(), target.digits()));
    }

    static IsupMessage cpgRingingAfterDiversion() {
        return IsupMessage.of(
                MessageType.CPG,
                EventInformation.of(CallEvent.ALERTING),
                RedirectionNumberRestriction.of(Presentation.ALLOWED));
    }

    static IsupMessage cpg(Notification notification) {
        return IsupMessage.of(
                MessageType.CPG,
                EventInformation.of(CallEvent.PROGRESS),
                GenericNotificationIndicator.of(notification));
    }

    /** Q.732.7: the far party now talks to this number. */
    static IsupMessage facTransferActive(Signals party) {
        return IsupMessage.of(
                MessageType.FAC,
                ServiceActivation.CALL_TRANSFER,
                GenericNotificationIndicator.of(Notification.CALL_TRANSFER_ACTIVE),
                CallTransferNumber.of(party.nature(), party.digits(), Presentation.ALLOWED, Screening.NETWORK_PROVIDED),
                MessageCompatibilityInformation.DISCARD_MESSAGE);
    }

    static IsupMessage lopNoLoop(CallTransferReference reference) {
        return IsupMessage.of(
                MessageType.LOP,
                reference,
                LoopPreventionIndicators.NO_LOOP_EXISTS,
                MessageCompatibilityInformation.DISCARD_MESSAGE);
    }

    private static IsupMessage divertedOnce(IsupMessage iam, Signals first) {
        return iam.plus(RedirectionInformation.of(
                        Redirecting.DIVERTED, RedirectingReason.UNKNOWN, 1, RedirectingReason.UNCONDITIONAL))
                .plus(RedirectingNumber.of(first.nature(), first.digits(), Presentation.ALLOWED))
                .plus(OriginalCalledNumber.of(first.nature(), first.digits(), Presentation.ALLOWED));
    }
}
