package org.openmgcf.mgcf.diversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CallDiversionInformation;
import org.openmgcf.isup.parameter.CallDiversionInformation.NotificationOption;
import org.openmgcf.isup.parameter.EventInformation;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.Presentation;
import org.openmgcf.isup.parameter.RedirectingReason;
import org.openmgcf.isup.parameter.RedirectionNumber;
import org.openmgcf.isup.parameter.RedirectionNumberRestriction;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.call.SipDraft;
import org.openmgcf.mgcf.mapping.Progress;
import org.openmgcf.mgcf.mapping.SipIdentities;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;

/** Tells each side of the diversions on the other: forwards in INVITE and IAM, backwards in their responses. */
public final class Diversion implements Service {
    private final Call call;

    /** Those that our INVITE told of. A peer repeats them in its responses, where they are no news. */
    private @Nullable Diversions earlier;

    /** The latest that the called side has reported. */
    private @Nullable Diversions reported;

    /** The strictest so far: one diverting user's wish for privacy covers those who follow. */
    private NotificationOption option = NotificationOption.ALLOWED_WITH_NUMBER;

    /** Whether the diverted-to user's exchange has said that the number may be shown. */
    private boolean targetConsents;

    public Diversion(Call call) {
        this.call = call;
    }

    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    @Override
    public IsupMessage toIsup(SipMessage source, IsupMessage draft) {
        if (draft.type() == MessageType.REL) {
            return draft;
        }
        Optional<Diversions> diversions = read(source.headers());
        return draft.plus(
                source instanceof SipResponse response
                        ? backward(response, diversions.filter(this::isNews))
                        : diversions.map(redirection()::forward).orElse(List.of()));
    }

    @Override
    public SipDraft toSip(IsupMessage source, SipDraft draft) {
        if (source.type() == MessageType.IAM) {
            Headers forward = redirection()
                    .readForward(source, new Party(call.calledNumber(), false))
                    .map(this::headers)
                    .orElse(Headers.NONE);
            earlier = read(forward).orElse(null);
            return draft.with(forward);
        }
        return source.type() == MessageType.REL || reported == null || option == NotificationOption.NOT_ALLOWED
                ? draft
                : draft.with(headers(disclosed(reported)));
    }

    /** The restriction may come only in a later CPG or in the ANM, so the number is kept until then. */
    @Override
    public void onCircuitMessage(IsupMessage message) {
        Optional<RedirectionNumber> number = message.find(RedirectionNumber.class);
        if (Progress.isDiverting(message) || (reported == null && number.isPresent())) {
            Optional<CallDiversionInformation> information = message.find(CallDiversionInformation.class);
            information.map(CallDiversionInformation::notificationOption).ifPresent(this::tighten);
            RedirectingReason reason =
                    information.map(CallDiversionInformation::reason).orElseGet(() -> reasonOfEvent(message));
            var target = new Party(
                    number.flatMap(call.circuit().trunk().numbers()::fromIsup),
                    option != NotificationOption.ALLOWED_WITH_NUMBER);
            reported = single(reason, target);
            targetConsents = false;
        }
        Optional<Presentation> presentation =
                message.find(RedirectionNumberRestriction.class).map(RedirectionNumberRestriction::presentation);
        targetConsents |= presentation.equals(Optional.of(Presentation.ALLOWED));
        if (reported != null
                && presentation.filter(said -> said != Presentation.ALLOWED).isPresent()) {
            reported = single(reported.reason(), new Party(reported.target().number(), true));
        }
    }

    // A number that has left the trust domain cannot be restricted afterwards.
    private Diversions disclosed(Diversions backward) {
        return targetConsents || call.sip().peer().trusted()
                ? backward
                : single(backward.reason(), new Party(backward.target().number(), true));
    }

    private List<Parameter> backward(SipResponse response, Optional<Diversions> news) {
        var parameters = new ArrayList<Parameter>();
        boolean forwarding = response.status() == Status.CALL_IS_BEING_FORWARDED;
        if (news.isPresent()) {
            reported = news.get();
            if (response.isProvisional()) {
                parameters.addAll(Redirection.notice(Redirection.option(reported), reported.reason()));
            }
            redirection().redirectionNumber(reported.target()).ifPresent(parameters::add);
        } else if (forwarding && reported == null) {
            reported = single(RedirectingReason.UNKNOWN, Party.UNKNOWN);
            return Redirection.notice(NotificationOption.ALLOWED_WITHOUT_NUMBER, RedirectingReason.UNKNOWN);
        }
        if (reported != null && reported.target().number().isPresent() && (news.isPresent() || !forwarding)) {
            // The Privacy of a 181 is the diverting user's; that of a later response is the diverted-to user's.
            boolean restricted =
                    reported.target().restricted() || (!forwarding && SipIdentities.isRestricted(response.headers()));
            parameters.add(Redirection.restriction(restricted));
        }
        return parameters;
    }

    private boolean isNews(Diversions diversions) {
        if (reported != null && diversions.endsLike(reported)) {
            reported = diversions.target().restricted() ? diversions : reported;
            return false;
        }
        return earlier == null || !diversions.endsLike(earlier);
    }

    private void tighten(NotificationOption received) {
        if (option != NotificationOption.NOT_ALLOWED && received != NotificationOption.ALLOWED_WITH_NUMBER) {
            option = received;
        }
    }

    private Optional<Diversions> read(Headers headers) {
        return new HistoryInfo(call.context().numbers())
                .read(headers)
                .or(() -> new DiversionHeader(call.context().numbers()).read(headers));
    }

    private Headers headers(Diversions known) {
        Diversions diversions = call.sip().peer().trusted() ? known : known.withoutRestrictedNumbers();
        Headers history = new HistoryInfo(call.context().numbers()).write(diversions);
        Headers diversion = new DiversionHeader(call.context().numbers()).write(diversions);
        return switch (call.sip().peer().diversionHeader()) {
            case HISTORY_INFO -> history;
            case DIVERSION -> diversion;
            case BOTH -> history.with(diversion);
        };
    }

    private Redirection redirection() {
        return new Redirection(call.circuit().trunk().numbers());
    }

    // Backwards, ISUP does not say who diverted.
    private static Diversions single(RedirectingReason reason, Party target) {
        return new Diversions(1, Party.UNKNOWN, reason, Party.UNKNOWN, reason, target);
    }

    private static RedirectingReason reasonOfEvent(IsupMessage message) {
        return switch (message.find(EventInformation.class)
                .map(EventInformation::event)
                .orElse(EventInformation.CallEvent.PROGRESS)) {
            case FORWARDED_ON_BUSY -> RedirectingReason.USER_BUSY;
            case FORWARDED_ON_NO_REPLY -> RedirectingReason.NO_REPLY;
            case FORWARDED_UNCONDITIONALLY -> RedirectingReason.UNCONDITIONAL;
            default -> RedirectingReason.UNKNOWN;
        };
    }
}
