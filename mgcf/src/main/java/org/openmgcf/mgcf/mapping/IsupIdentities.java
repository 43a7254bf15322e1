package org.openmgcf.mgcf.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.GenericNumber;
import org.openmgcf.isup.parameter.NumberQualifier;
import org.openmgcf.isup.parameter.NumberingPlan;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.mgcf.mapping.CallerPolicy.Unasserted;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/** The caller as one trunk's IAM carries it (TS 29.163 7.2.3.1.2.6-7 and 7.2.3.2.2.3). */
public record IsupIdentities(IsupNumbers numbers, CallerPolicy policy) {

    public Caller callerOf(IsupMessage iam) {
        Optional<CallingPartyNumber> calling = iam.find(CallingPartyNumber.class);
        Party given = calling.map(numbers::party).orElse(Party.UNKNOWN);
        boolean vouchedFor = calling.filter(IsupIdentities::isVouchedFor).isPresent();
        Party claimed = iam.findAll(GenericNumber.class).stream()
                .filter(number -> number.qualifier() == NumberQualifier.ADDITIONAL_CALLING)
                .filter(number -> !number.incomplete() && number.screening() != Screening.USER_VERIFIED_AND_FAILED)
                .findFirst()
                .map(numbers::party)
                .or(() -> calling.filter(IsupIdentities::isUsersOwnClaim).map(numbers::party))
                .orElse(Party.UNKNOWN);
        return new Caller(
                vouchedFor ? given : new Party(Optional.empty(), given.restricted()),
                new Party(
                        claimed.number(),
                        claimed.restricted()
                                || (given.restricted() && given.number().equals(claimed.number()))),
                iam.require(CallingPartysCategory.class).category());
    }

    /** The calling party's category, number and generic number. */
    public List<Parameter> parameters(Caller caller) {
        var parameters = new ArrayList<Parameter>();
        parameters.add(CallingPartysCategory.of(caller.category()));
        CallingPartyNumber calling = callingNumber(caller);
        if (!policy.permits(calling.presentation() != Presentation.ALLOWED)) {
            return parameters;
        }
        parameters.add(calling);
        Party claimed = caller.claimed();
        claimed.number()
                .filter(number -> policy.sendsGenericNumber()
                        && !numbers.fromIsup(calling).equals(Optional.of(number)))
                .map(numbers::toIsup)
                .map(signals -> GenericNumber.of(
                        NumberQualifier.ADDITIONAL_CALLING,
                        signals.nature(),
                        signals.digits(),
                        IsupNumbers.presentation(claimed.restricted()),
                        Screening.USER_NOT_VERIFIED))
                .ifPresent(parameters::add);
        return parameters;
    }

    private CallingPartyNumber callingNumber(Caller caller) {
        Presentation wanted = IsupNumbers.presentation(caller.asserted().restricted());
        if (caller.asserted().number().isPresent()) {
            return networkProvided(caller.asserted().number(), wanted);
        }
        Optional<PhoneNumber> substitute = caller.claimed()
                .number()
                .filter(number -> policy.unasserted() == Unasserted.FROM)
                .or(policy::defaultNumber);
        return switch (policy.unasserted()) {
            case ALLOWED, FROM -> networkProvided(substitute, wanted);
            case RESTRICTED -> networkProvided(substitute, Presentation.RESTRICTED);
            case RESTRICTED_BY_NETWORK -> networkProvided(substitute, Presentation.RESTRICTED_BY_NETWORK);
            case NOT_AVAILABLE -> CallingPartyNumber.NOT_AVAILABLE;
        };
    }

    private CallingPartyNumber networkProvided(Optional<PhoneNumber> number, Presentation presentation) {
        return number.map(numbers::toIsup)
                .map(signals -> CallingPartyNumber.of(
                        signals.nature(), signals.digits(), presentation, Screening.NETWORK_PROVIDED))
                .orElse(CallingPartyNumber.NOT_AVAILABLE);
    }

    private static boolean isVouchedFor(CallingPartyNumber number) {
        return !number.incomplete()
                && number.plan() == NumberingPlan.E164
                && (number.screening() == Screening.USER_VERIFIED_AND_PASSED
                        || number.screening() == Screening.NETWORK_PROVIDED);
    }

    // National networks put an unverified number here that belongs in a generic number. It may go into From.
    private static boolean isUsersOwnClaim(CallingPartyNumber number) {
        return !number.incomplete() && number.screening() == Screening.USER_NOT_VERIFIED;
    }
}
