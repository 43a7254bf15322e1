package org.openmgcf.mgcf.diversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CallDiversionInformation;
import org.openmgcf.isup.parameter.CallDiversionInformation.NotificationOption;
import org.openmgcf.isup.parameter.GenericNotificationIndicator;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.OriginalCalledNumber;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.RedirectingNumber;
import org.openmgcf.isup.parameter.RedirectingReason;
import org.openmgcf.isup.parameter.RedirectionInformation;
import org.openmgcf.isup.parameter.RedirectionInformation.Redirecting;
import org.openmgcf.isup.parameter.RedirectionNumber;
import org.openmgcf.isup.parameter.RedirectionNumberRestriction;
import org.openmgcf.mgcf.mapping.IsupNumbers;
import org.openmgcf.mgcf.numbering.Party;

/** Diversion in ISUP's parameters. */
record Redirection(IsupNumbers numbers) {

    Optional<Diversions> readForward(IsupMessage iam, Party target) {
        Optional<RedirectionInformation> information = iam.find(RedirectionInformation.class);
        Optional<Party> redirecting = iam.find(RedirectingNumber.class).map(numbers::party);
        Optional<Party> original = iam.find(OriginalCalledNumber.class).map(numbers::party);
        Redirecting indicator =
                information.map(RedirectionInformation::indicator).orElse(Redirecting.NO_REDIRECTION);
        if (indicator == Redirecting.NO_REDIRECTION && redirecting.isEmpty() && original.isEmpty()) {
            return Optional.empty();
        }
        boolean hidden =
                indicator == Redirecting.DIVERTED_ALL_RESTRICTED || indicator == Redirecting.REROUTED_ALL_RESTRICTED;
        int count = Math.max(1, information.map(RedirectionInformation::counter).orElse(1));
        Party first = restrictedIf(hidden, original.orElse(Party.UNKNOWN));
        Party last = restrictedIf(hidden, redirecting.orElse(Party.UNKNOWN));
        if (count == 1) {
            // Both numbers name the same party, who stays private if either says so.
            first = new Party(last.number().or(first::number), first.restricted() || last.restricted());
            last = first;
        }
        return Optional.of(new Diversions(
                count,
                first,
                information.map(RedirectionInformation::originalReason).orElse(RedirectingReason.UNKNOWN),
                last,
                information.map(RedirectionInformation::reason).orElse(RedirectingReason.UNKNOWN),
                target));
    }

    /** For an IAM (TS 29.163 7.5.4.3). */
    List<Parameter> forward(Diversions diversions) {
        Party last = diversions.redirecting();
        Party first = diversions.original();
        var parameters = new ArrayList<Parameter>();
        parameters.add(RedirectionInformation.of(
                last.restricted() ? Redirecting.DIVERTED_ALL_RESTRICTED : Redirecting.DIVERTED,
                RedirectingReason.UNKNOWN,
                diversions.cappedCount(),
                diversions.reason()));
        last.number()
                .map(numbers::toIsup)
                .ifPresent(signals -> parameters.add(RedirectingNumber.of(
                        signals.nature(), signals.digits(), IsupNumbers.presentation(last.restricted()))));
        first.number()
                .map(numbers::toIsup)
                .ifPresent(signals -> parameters.add(OriginalCalledNumber.of(
                        signals.nature(), signals.digits(), IsupNumbers.presentation(first.restricted()))));
        return parameters;
    }

    /** For an ACM or a CPG (TS 29.163 7.5.4.2.1). */
    static List<Parameter> notice(NotificationOption option, RedirectingReason reason) {
        return List.of(
                GenericNotificationIndicator.of(Notification.CALL_IS_DIVERTING),
                CallDiversionInformation.NONE.withNotificationOption(option).withReason(reason));
    }

    static NotificationOption option(Diversions diversions) {
        if (!diversions.target().restricted()) {
            return NotificationOption.ALLOWED_WITH_NUMBER;
        }
        return diversions.redirecting().restricted()
                ? NotificationOption.NOT_ALLOWED
                : NotificationOption.ALLOWED_WITHOUT_NUMBER;
    }

    Optional<Parameter> redirectionNumber(Party target) {
        return target.number()
                .map(numbers::toIsup)
                .map(signals ->
                        RedirectionNumber.of(signals.nature(), signals.digits()).withInternalRoutingBarred(true));
    }

    static Parameter restriction(boolean restricted) {
        return RedirectionNumberRestriction.of(IsupNumbers.presentation(restricted));
    }

    private static Party restrictedIf(boolean hidden, Party party) {
        return new Party(party.number(), hidden || party.restricted());
    }
}
