package org.openmgcf.mgcf.call;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaStream;
import org.openmgcf.mgcf.body.IsupBody;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.mapping.Reasons;
import org.openmgcf.mgcf.mapping.SipIdentities;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.Content;
import org.openmgcf.sip.session.Ending;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Modification;
import org.openmgcf.sip.session.Phase;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.session.Session;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.session.UserAgent;

/** One INVITE session of a call, in either direction. Its owner is the call, or a service that has borrowed it. */
public final class SipLeg {

    /** Hears what happens to a leg. An owner that is not the call refuses to have the leg transferred. */
    public interface Owner {
        /** A provisional response or the 2xx to our INVITE. */
        default void onResponse(SipLeg leg, SipResponse response) {}

        /** An offer has been answered, or a response has changed what early media is heard. */
        default void onStreamChanged(SipLeg leg) {}

        /** The session has been changed, by a request of the peer's with these headers or by one of ours. */
        default void onModified(SipLeg leg, Headers headers) {}

        /** @return whether the INFO's body was understood */
        default boolean onInfo(SipLeg leg, SipRequest info) {
            return false;
        }

        default void onReferral(SipLeg leg, Referral referral) {
            referral.reject(Status.FORBIDDEN, Headers.NONE);
        }

        default SessionListener onReplacement(SipLeg leg, IncomingSession replacement) {
            replacement.reject(Status.DECLINE, Headers.NONE);
            return SessionListener.NONE;
        }

        /** The leg has ended without {@link SipLeg#clear}, by a message with these headers or by none. */
        void onEnded(SipLeg leg, Clearing clearing, Headers headers);
    }

    /** Why we hold the peer. It is retrieved when no reason is left. */
    public enum HoldReason {
        TELEPHONE_USER,
        TRANSFER
    }

    private record Attachment(Session session, LegAccount account, Uri party) {}

    private final Call call;
    private final PeerConfig peer;
    private final SdpExchange sdp;
    private final EarlyMedia earlyMedia = new EarlyMedia();
    private Owner owner;
    private @Nullable Attachment attachment;
    private @Nullable Caller caller;
    private Set<String> partyNames = Set.of();
    private boolean partyIsPrivate;

    public SipLeg(Call call, PeerConfig peer) {
        this.call = call;
        this.peer = peer;
        this.owner = call;
        this.sdp = new SdpExchange(call, () -> owner.onStreamChanged(this));
    }

    public void handTo(Owner next) {
        owner = next;
    }

    /** Takes a peer's INVITE, whose offer {@link Offers} has found usable. */
    public SessionListener take(IncomingSession session) {
        SipRequest invite = session.invite();
        caller = callerIn(invite);
        Party calling = caller.asserted().number().isPresent() ? caller.asserted() : caller.claimed();
        attachment = new Attachment(
                session,
                LegAccount.incoming(call, peer.name(), calling, invite.headers()),
                invite.headers()
                        .address(HeaderNames.P_ASSERTED_IDENTITY)
                        .orElse(invite.from())
                        .uri());
        partyIsPrivate = caller.asserted().restricted();
        noteParty(calling, invite.headers());
        call.context().calls().observer().onSipLeg(call, this);
        return new Events();
    }

    public void invite(Invitation invitation) {
        Optional<PhoneNumber> target = call.context().numbers().numberIn(invitation.target());
        // Mostly it is the number that was dialled, which the call keeps already.
        var called = new Party(target.equals(call.calledNumber()) ? call.calledNumber() : target, false);
        var account = LegAccount.outgoing(call, peer.name(), called);
        UserAgent agent = call.context().userAgent();
        NameAddress from = identities().from(call.telephoneUser());
        Headers headers = headersOf(invitation.draft(), account);
        Body offer = invitation.draft().bodyWith(sdp.firstOffer(peer.offersPreconditions()));
        Session session = invitation.earlier().isPresent()
                ? agent.inviteAgain(
                        invitation.earlier().get(),
                        invitation.nextHop(),
                        invitation.target(),
                        invitation.to(),
                        headers,
                        offer,
                        new Events())
                : agent.invite(
                        invitation.nextHop(), invitation.target(), from, invitation.to(), headers, offer, new Events());
        attachment = new Attachment(session, account, invitation.to().uri());
        noteParty(called, Headers.NONE);
        call.context().calls().observer().onSipLeg(call, this);
    }

    /** A provisional response to the peer's INVITE, if the draft has a status. */
    public void progress(SipDraft draft) {
        if (isUp() && session() instanceof IncomingSession incoming && incoming.phase() == Phase.EARLY) {
            draft.status().ifPresent(status -> {
                account().progressed(status);
                incoming.progress(status, headersOf(draft, account()), draft.bodyWith(sdp.forProgress(incoming)));
            });
        }
    }

    public void accept(SipDraft draft) {
        if (session() instanceof IncomingSession incoming && incoming.phase() == Phase.EARLY) {
            account().answered();
            incoming.accept(headersOf(draft, account()), draft.bodyWith(sdp.forSuccess(incoming)));
        }
    }

    /** Ends the leg with whatever its state calls for, unless it has ended. */
    public void clear(Clearing clearing) {
        if (!isUp()) {
            return;
        }
        if (session() instanceof IncomingSession incoming && incoming.phase() == Phase.EARLY) {
            SipDraft refusal = parting(clearing, Refusals.explanation(clearing, call.context()));
            int status = refusal.status().orElse(clearing.status());
            incoming.reject(status, refusal.headers(), refusal.bodyWith(Body.NONE));
            account().close(clearing.withStatus(status));
        } else {
            SipDraft bye = parting(clearing, Reasons.header(clearing.cause()));
            session().hangUp(new Content(bye.headers(), bye.bodyWith(Body.NONE)));
            account().close(clearing);
        }
    }

    /** Takes effect at the next {@link #renegotiate}. */
    public void hold(HoldReason reason, boolean holding) {
        sdp.hold(reason, holding);
    }

    /** Tells the peer who is on the circuit now, at the next {@link #renegotiate}. */
    public void presentTelephoneUser() {
        sdp.announce(disclosed(identities().assertion(call.telephoneUser())));
    }

    /** Sends a re-INVITE or an UPDATE, if there is anything that the peer does not know yet. */
    public void renegotiate() {
        if (isUp()) {
            sdp.renegotiate(session(), usable -> onAnswer(usable, Headers.NONE));
        }
    }

    /** Gives the circuit what this leg has for it, in place of whatever it had. */
    public void joinMedia() {
        CircuitLeg circuit = call.circuit();
        if (isUp() && !isIncoming() && session().phase() == Phase.EARLY) {
            earlyMedia.play(stream(), circuit);
        } else {
            stream().ifPresentOrElse(circuit::join, circuit::mute);
        }
    }

    /** Takes note of the identity that a message asserts, and tells whether it is someone else's. */
    public boolean noteAssertedParty(Headers headers) {
        Set<String> names = identities().assertedNames(headers);
        if (names.isEmpty() || !Collections.disjoint(names, partyNames)) {
            return false;
        }
        partyNames = names;
        return true;
    }

    /** Who was called, or who called by its INVITE's P-Asserted-Identity or else From. */
    public Uri party() {
        return attached().party();
    }

    /** Who sent the peer's INVITE. Empty if the INVITE was ours. */
    public Optional<Caller> caller() {
        return Optional.ofNullable(caller);
    }

    /** Whether the party asked for privacy when it called or answered. */
    public boolean partyIsPrivate() {
        return partyIsPrivate;
    }

    public PeerConfig peer() {
        return peer;
    }

    public boolean isUp() {
        return attachment != null && session().phase() != Phase.ENDED;
    }

    public boolean isIncoming() {
        return attachment != null && session() instanceof IncomingSession;
    }

    public Session session() {
        return attached().session();
    }

    public LegAccount account() {
        return attached().account();
    }

    public EarlyMedia earlyMedia() {
        return earlyMedia;
    }

    /** As last agreed. */
    public Optional<Codec> codec() {
        return stream().map(stream -> stream.format().codec());
    }

    public boolean peerHolds() {
        return sdp.negotiation().remoteHolds();
    }

    public boolean preconditionsMet() {
        return sdp.negotiation().preconditionsMet();
    }

    void followCircuit() {
        CircuitLeg circuit = call.circuit();
        sdp.negotiation()
                .moveTo(
                        circuit.mediaAddress(),
                        circuit.codecs(),
                        circuit.trunk().media().carriesTelephoneEvents());
    }

    private Caller callerIn(SipRequest invite) {
        Caller caller = identities().callerOf(invite);
        boolean restrictedByIam = peer.relaysIsup()
                && IsupBody.KIND
                        .in(invite)
                        .filter(iam -> IsupBody.restrictsSender(iam, invite.headers()))
                        .isPresent();
        return restrictedByIam ? caller.restricted() : caller;
    }

    private Headers headersOf(SipDraft draft, LegAccount account) {
        return disclosed(draft.headers()).with(account.chargingVector());
    }

    /** RFC 3325 7: a private identity does not leave the trust domain. */
    private Headers disclosed(Headers headers) {
        return peer.trusted() || !SipIdentities.isRestricted(headers)
                ? headers
                : headers.without(HeaderNames.P_ASSERTED_IDENTITY);
    }

    private SipDraft parting(Clearing clearing, Headers headers) {
        return isTheCalls() ? call.services().toSip(clearing.rel(), SipDraft.of(headers)) : SipDraft.of(headers);
    }

    // The services speak to the call's own peer, and not to one that a transfer is bringing in or has left behind.
    private boolean isTheCalls() {
        return equals(call.sip());
    }

    private Optional<MediaStream> stream() {
        return sdp.negotiation().stream();
    }

    private void onAnswer(boolean usable, Headers ofRequest) {
        if (!usable) {
            failForMedia();
            return;
        }
        owner.onStreamChanged(this);
        owner.onModified(this, ofRequest);
        // What we want may have changed while our offer was on its way.
        renegotiate();
    }

    private void noteParty(Party known, Headers headers) {
        partyNames = known.number().map(number -> Set.of(number.text())).orElse(Set.of());
        noteAssertion(headers);
    }

    private void noteAssertion(Headers headers) {
        partyIsPrivate |= SipIdentities.isRestricted(headers);
        Set<String> names = identities().assertedNames(headers);
        if (!names.isEmpty() && !names.equals(partyNames)) {
            partyNames = names;
        }
    }

    private void failForMedia() {
        var clearing = Clearing.byGateway(
                Cause.INCOMPATIBLE_DESTINATION, Status.NOT_ACCEPTABLE_HERE, "the peer gave no usable SDP answer");
        clear(clearing);
        owner.onEnded(this, clearing, Headers.NONE);
    }

    private SipIdentities identities() {
        return call.context().identities();
    }

    private Attachment attached() {
        if (attachment == null) {
            throw new IllegalStateException("The leg has no INVITE yet");
        }
        return attachment;
    }

    private final class Events implements SessionListener {
        @Override
        public void onProgress(SipResponse response) {
            account().progressed(response.status());
            sdp.takeAnswer(response);
            earlyMedia.follow(response, stream().isPresent());
            owner.onStreamChanged(SipLeg.this);
            owner.onResponse(SipLeg.this, response);
        }

        @Override
        public void onAnswered(SipResponse response) {
            if (!sdp.takeAnswer(response)) {
                failForMedia();
                return;
            }
            account().answered();
            noteAssertion(response.headers());
            owner.onStreamChanged(SipLeg.this);
            owner.onResponse(SipLeg.this, response);
            // The fork that has answered may not be the one that heard our UPDATE.
            renegotiate();
        }

        @Override
        public void onProgressAcknowledged(SipRequest prack) {
            onConfirmed(prack);
        }

        @Override
        public boolean onInfo(SipRequest info) {
            return owner.onInfo(SipLeg.this, info);
        }

        @Override
        public void onConfirmed(SipRequest ack) {
            if (sdp.awaitsAnswerAfter(session().invite())) {
                onAnswer(sdp.takeOwedAnswer(ack), Headers.NONE);
            }
        }

        @Override
        public void onModification(Modification modification) {
            if (sdp.respondTo(modification)) {
                owner.onModified(SipLeg.this, modification.request().headers());
            }
        }

        @Override
        public void onModificationConfirmed(Modification modification, SipRequest ack) {
            if (sdp.awaitsAnswerAfter(modification.request())) {
                onAnswer(sdp.takeOwedAnswer(ack), modification.request().headers());
            }
        }

        @Override
        public void onRefreshAnswered(SipResponse response) {
            Offers.in(response).ifPresent(sdp.negotiation()::acceptRefresh);
            owner.onStreamChanged(SipLeg.this);
        }

        @Override
        public void onReferral(Referral referral) {
            owner.onReferral(SipLeg.this, referral);
        }

        @Override
        public SessionListener onReplacement(IncomingSession replacement) {
            return owner.onReplacement(SipLeg.this, replacement);
        }

        @Override
        public void onEnded(Ending ending) {
            Clearing plain = Clearings.of(ending, call.context().config().causes());
            Clearing clearing = ending.message()
                    .filter(message -> isTheCalls())
                    .map(message -> plain.withRel(call.services().toIsup(message, plain.rel())))
                    .orElse(plain);
            account().close(clearing);
            owner.onEnded(SipLeg.this, clearing, ending.headers());
        }
    }
}
