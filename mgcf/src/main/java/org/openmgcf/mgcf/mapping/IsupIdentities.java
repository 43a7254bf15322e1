package org.openmgcf.mgcf.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.ConnectedNumber;
import org.openmgcf.isup.parameter.GenericNumber;
import org.openmgcf.isup.parameter.NumberQualifier;
import org.openmgcf.isup.parameter.NumberingPlan;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.mgcf.mapping.CallerPolicy.Unasserted;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;

/** The parties as one trunk's messages carry them (TS 29.163 7.2.3.1.2.6-7, 7.2.3.2.2.3 and 7.5.2). */
public record IsupIdentities(IsupNumbers numbers, CallerPolicy policy) {

    public Caller callerOf(IsupMessage iam) {
        Optional<CallingPartyNumber> calling = iam.find(CallingPartyNumber.class);
        Party given = calling.map(numbers::party).orElse(Party.UNKNOWN);
        boolean vouchedFor = calling.filter(IsupIdentities::isVouchedFor).isPresent();
        Party claimed = additionalNumber(iam, NumberQualifier.ADDITIONAL_CALLING)
                .or(() -> calling.filter(IsupIdentities::isUsersOwnClaim).map(numbers::party))
                .orElse(Party.UNKNOWN);
        return new Caller(
                vouchedFor ? given : new Party(Optional.empty(), given.restricted()),
                given.restricted() && given.number().equals(claimed.number())
                        ? new Party(claimed.number(), true)
                        : claimed,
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
                .map(number -> genericNumber(NumberQualifier.ADDITIONAL_CALLING, number, claimed.restricted()))
                .ifPresent(parameters::add);
        return parameters;
    }

    /** The number that a user gave, unless the network found it false. */
    public Optional<Party> additionalNumber(IsupMessage message, NumberQualifier qualifier) {
        return message.findAll(GenericNumber.class).stream()
                .filter(number -> number.qualifier() == qualifier)
                .filter(number -> !number.incomplete() && number.screening() != Screening.USER_VERIFIED_AND_FAILED)
                .findFirst()
                .map(numbers::party);
    }

    /** Empty if the party has no number, or the trunk is not to be given it. */
    public Optional<CallingPartyNumber> callingNumberOf(Party party) {
        return party.number()
                .filter(number -> policy.permits(party.restricted()))
                .map(number -> networkProvided(party.number(), IsupNumbers.presentation(party.restricted())));
    }

    /** The connected number, and beside it the user's own if that is another. */
    public List<Parameter> connectedParameters(Party asserted, Optional<PhoneNumber> claimed) {
        Optional<IsupNumbers.Signals> signals = asserted.number()
                .filter(number -> policy.permits(asserted.restricted()))
                .map(numbers::toIsup);
        if (signals.isEmpty()) {
            return List.of(ConnectedNumber.NOT_AVAILABLE);
        }
        var parameters = new ArrayList<Parameter>();
        parameters.add(ConnectedNumber.of(
                signals.get().nature(),
                signals.get().digits(),
                IsupNumbers.presentation(asserted.restricted()),
                Screening.NETWORK_PROVIDED));
        claimed.filter(number -> !claimed.equals(asserted.number()))
                .map(number -> genericNumber(NumberQualifier.ADDITIONAL_CONNECTED, number, asserted.restricted()))
                .ifPresent(parameters::add);
        return parameters;
    }

    private GenericNumber genericNumber(NumberQualifier qualifier, PhoneNumber number, boolean restricted) {
        IsupNumbers.Signals signals = numbers.toIsup(number);
        return GenericNumber.of(
                qualifier,
                signals.nature(),
                signals.digits(),
                IsupNumbers.presentation(restricted),
                Screening.USER_NOT_VERIFIED);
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
