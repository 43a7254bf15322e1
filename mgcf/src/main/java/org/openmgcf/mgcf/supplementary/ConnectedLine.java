package org.openmgcf.mgcf.supplementary;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Timer;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.ConnectedNumber;
import org.openmgcf.isup.parameter.NumberQualifier;
import org.openmgcf.isup.parameter.OptionalForwardCallIndicators;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.config.Supplement;
import org.openmgcf.mgcf.hold.Hold;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.mapping.IsupDrafts;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.session.Phase;
import org.openmgcf.sip.session.UserAgent;

/**
 * Tells the caller who answered: COLP and COLR, TIP and TIR (TS 29.163 7.4.2 and 7.5.2). The network's number goes as
 * P-Asserted-Identity, and the user's own as a change of From (RFC 4916).
 */
final class ConnectedLine implements Service {
    private static final String FROM_CHANGE = "from-change";

    private static final int MAX_FORKS = 16;

    /** What one called device has said of its user: the latest number, and any wish for privacy so far. */
    private record Fork(Party asserted, Optional<Uri> claimed) {
        static final Fork SILENT = new Fork(Party.UNKNOWN, Optional.empty());

        Fork asserting(Party party) {
            return new Fork(updated(asserted, party), claimed);
        }

        Fork claiming(Optional<Uri> from) {
            return new Fork(asserted, from);
        }
    }

    private final Call call;
    private final Hold hold;
    /** By the device's tag. */
    private Map<String, Fork> forks = Map.of();
    /** Whether the exchange's IAM asked for the connected number. */
    private boolean requested;

    private @Nullable Runnable heldAnswer;
    private Timer tir1 = Timer.NONE;

    ConnectedLine(Call call, Hold hold) {
        this.call = call;
        this.hold = hold;
    }

    @Override
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        if (draft.type() == MessageType.IAM
                && isOn()
                && (supportsFromChange(source) || peer().has(Supplement.REQUEST_CONNECTED_LINE))) {
            return IsupDrafts.withForwardOption(draft, options -> options.withConnectedLineRequested(true));
        }
        return requested && draft.type().isAnswer() ? withConnectedNumbers(draft, source) : draft;
    }

    @Override
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        if (source.type() == MessageType.IAM) {
            requested = isOn()
                    && source.find(OptionalForwardCallIndicators.class)
                            .filter(OptionalForwardCallIndicators::connectedLineRequested)
                            .isPresent();
            return requested ? draft.with(UserAgent.supporting(FROM_CHANGE)) : draft;
        }
        if (!source.type().isAnswer() || !isOn()) {
            return draft;
        }
        SipDraft asserted = draft.with(call.context().identities().assertion(Caller.of(connectedIn(source))));
        return changedFrom(source).isPresent() ? asserted.with(UserAgent.supporting(FROM_CHANGE)) : asserted;
    }

    @Override
    public void onCircuitMessage(IsupMessage message) {
        if (!message.type().isAnswer()) {
            return;
        }
        // Whatever this peer is told, a transfer's target must not be shown a restricted number.
        Party connected = connectedIn(message);
        call.setTelephoneUser(Caller.of(
                connected.number().isPresent()
                        ? connected
                        : updated(call.telephoneUser().asserted(), connected)));
        changedFrom(message).ifPresent(number -> {
            call.sip().session().identifyAs(call.context().numbers().uriOf(number));
            call.sip().presentTelephoneUser();
        });
    }

    @Override
    public void onSipLegAdopted() {
        forks = Map.of();
    }

    @Override
    public void onSipResponse(SipResponse response) {
        if (requested && response.isProvisional()) {
            note(response.to(), fork -> fork.asserting(assertedIn(response.headers())));
        }
    }

    @Override
    public boolean delaysAnswer(SipResponse success, Runnable proceed) {
        if (!requested || forkOf(success).claimed().isPresent() || !supportsFromChange(success)) {
            return false;
        }
        heldAnswer = proceed;
        tir1 = call.context().environment().clock().schedule(call.context().timer(CallTimer.TIR1), this::passAnswer);
        return true;
    }

    @Override
    public void onSipModified(Headers headers) {
        headers.address(HeaderNames.FROM).filter(from -> requested).ifPresent(from -> {
            Optional<Uri> changed =
                    Optional.of(from.uri()).filter(uri -> !uri.equals(call.sip().party()));
            note(from, fork -> fork.asserting(assertedIn(headers)).claiming(changed));
            call.sip().session().identifyPeerAs(from.uri());
            passAnswer();
        });
    }

    @Override
    public void onCleared(Clearing clearing) {
        tir1.cancel();
    }

    private void passAnswer() {
        tir1.cancel();
        Runnable held = heldAnswer;
        heldAnswer = null;
        if (held != null) {
            held.run();
            hold.tellExchange();
        }
    }

    private IsupMessage withConnectedNumbers(IsupMessage answer, SipMessage success) {
        Fork fork = forkOf(success).asserting(assertedIn(success.headers()));
        Optional<PhoneNumber> own =
                fork.claimed().flatMap(call.context().numbers()::numberIn).filter(PhoneNumber::isGlobal);
        return answer.plus(call.circuit().trunk().identities().connectedParameters(fork.asserted(), own));
    }

    private void note(NameAddress device, UnaryOperator<Fork> news) {
        device.tag()
                .filter(tag -> forks.size() < MAX_FORKS || forks.containsKey(tag))
                .ifPresent(tag -> {
                    var changed = new HashMap<>(forks);
                    changed.put(tag, news.apply(forks.getOrDefault(tag, Fork.SILENT)));
                    forks = Map.copyOf(changed);
                });
    }

    private Fork forkOf(SipMessage response) {
        return response.headers()
                .address(HeaderNames.TO)
                .flatMap(NameAddress::tag)
                .map(forks::get)
                .orElse(Fork.SILENT);
    }

    /** The additional connected number, if the caller can and may be shown it. */
    private Optional<PhoneNumber> changedFrom(IsupMessage answer) {
        if (!isOn()
                || !call.sip().isIncoming()
                || call.sip().session().phase() != Phase.EARLY
                || !supportsFromChange(call.sip().session().invite())) {
            return Optional.empty();
        }
        Party connected = connectedIn(answer);
        return call.circuit()
                .trunk()
                .identities()
                .additionalNumber(answer, NumberQualifier.ADDITIONAL_CONNECTED)
                .flatMap(Party::presentableNumber)
                .filter(number -> !connected.number().equals(Optional.of(number)));
    }

    private Party connectedIn(IsupMessage answer) {
        return answer.find(ConnectedNumber.class)
                .map(call.circuit().trunk().numbers()::party)
                .orElse(Party.UNKNOWN);
    }

    private Party assertedIn(Headers headers) {
        return call.context().identities().assertedIn(headers);
    }

    private boolean isOn() {
        return peer().has(Supplement.CONNECTED_LINE);
    }

    private PeerConfig peer() {
        return call.sip().peer();
    }

    private static Party updated(Party before, Party now) {
        return new Party(now.number().or(before::number), now.restricted() || before.restricted());
    }

    private static boolean supportsFromChange(SipMessage message) {
        return message.headers().lists(HeaderNames.SUPPORTED, FROM_CHANGE);
    }
}
