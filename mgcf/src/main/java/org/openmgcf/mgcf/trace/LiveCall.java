package org.openmgcf.mgcf.trace;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openmgcf.core.Lists;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.LegAccount;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.mgcf.trace.CallSummary.Seizure;

/** A call in progress, with the circuits and SIP legs that it has had. */
final class LiveCall {
    private static final int MAX_LEGS = 32;

    private final Call call;
    private final Side origin;
    private final Party telephoneUser;
    private final Instant started;
    private final CallHistory history;
    private List<Seizure> seizures = List.of();
    private List<LegAccount> legs = List.of();

    LiveCall(Call call, Conversations conversations) {
        this.call = call;
        this.origin = call.sip().isIncoming() ? Side.SIP : Side.ISUP;
        this.telephoneUser = call.telephoneUser().asserted();
        this.started = call.context().environment().clock().now();
        this.history = new CallHistory(conversations, () -> summary(Optional.empty()));
    }

    Call call() {
        return call;
    }

    CallHistory history() {
        return history;
    }

    Optional<Seizure> circuit() {
        return seizures.isEmpty() ? Optional.empty() : Optional.of(seizures.get(seizures.size() - 1));
    }

    void noteCircuit() {
        call.circuit().cic().ifPresent(cic -> {
            seizures = Lists.plus(seizures, new Seizure(call.circuit().trunk().name(), cic));
            history.claim(Subject.Circuit.of(call.circuit().trunk().config(), cic.value()));
        });
    }

    void noteLeg(SipLeg leg) {
        legs = Lists.plus(legs.size() == MAX_LEGS ? Lists.minus(legs, legs.get(MAX_LEGS / 2)) : legs, leg.account());
        history.claim(new Subject.Dialog(leg.session().callId()));
    }

    CallSummary summary(Optional<CallSummary.End> end) {
        var numbers = new ArrayList<PhoneNumber>();
        telephoneUser.number().ifPresent(numbers::add);
        call.calledNumber().ifPresent(numbers::add);
        Optional<Instant> answered = Optional.empty();
        for (LegAccount leg : legs) {
            leg.calling().number().ifPresent(numbers::add);
            leg.called().number().ifPresent(numbers::add);
            answered = answered.or(leg::answerTime);
        }
        return new CallSummary(
                call.id(),
                origin,
                Optional.of(call.sip().peer().name()),
                Optional.of(call.circuit().trunk().name()),
                List.copyOf(seizures),
                legs.isEmpty() ? telephoneUser : legs.get(0).calling(),
                called(),
                numbers,
                started,
                answered,
                end,
                Optional.empty());
    }

    /** The number first called, with any digits that have followed. */
    private Party called() {
        Optional<PhoneNumber> routed = call.calledNumber();
        Optional<PhoneNumber> first =
                legs.isEmpty() ? routed : legs.get(0).called().number();
        return new Party(
                first.map(number ->
                        routed.filter(later -> later.startsWith(number.text())).orElse(number)),
                false);
    }
}
