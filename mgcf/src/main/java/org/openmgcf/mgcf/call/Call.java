package org.openmgcf.mgcf.call;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openmgcf.bicc.bearer.Digit;
import org.openmgcf.isup.circuit.Release;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.Phase;
import org.openmgcf.sip.session.Referral;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.transport.Endpoint;

/** The bridge. Either leg can be exchanged: the circuit during set-up, and the SIP leg at any time. */
public final class Call implements CircuitLeg.Owner, SipLeg.Owner, Calls.Clearable {
    private final CallContext context;
    private final long id;
    private final Services services = new Services(this);
    private CircuitLeg circuit;
    private SipLeg sip;
    private Caller telephoneUser;
    private @Nullable PhoneNumber calledNumber;
    private boolean emergency;

    /** Neither leg has to be set up yet. */
    public Call(CallContext context, CircuitLeg circuit, PeerConfig peer, Caller telephoneUser) {
        this.context = context;
        this.id = context.calls().nextId();
        this.circuit = circuit;
        this.telephoneUser = telephoneUser;
        this.sip = new SipLeg(this, peer);
        circuit.handTo(this);
    }

    /** @param setUp hears each event after the supplementary services, so that they are ready to add to its messages */
    public void start(Service... setUp) {
        services.add(context.services().apply(this));
        services.add(List.of(setUp));
        context.calls().add(this, circuit.trunk().name());
        context.calls().observer().onStarted(this);
    }

    public CallContext context() {
        return context;
    }

    public long id() {
        return id;
    }

    public CircuitLeg circuit() {
        return circuit;
    }

    public SipLeg sip() {
        return sip;
    }

    public Services services() {
        return services;
    }

    /** Who sent a request about this call. One that is outside the dialog may come from another peer. */
    public PeerConfig peerAt(Endpoint source) {
        return context.peers().at(source).orElse(sip.peer());
    }

    /** The party on the circuit, as a new SIP leg would present it. */
    public Caller telephoneUser() {
        return telephoneUser;
    }

    public void setTelephoneUser(Caller user) {
        telephoneUser = user;
    }

    public boolean isEmergency() {
        return emergency;
    }

    public void markEmergency() {
        emergency = true;
    }

    /** The number that the call was last routed to. */
    public Optional<PhoneNumber> calledNumber() {
        return Optional.ofNullable(calledNumber);
    }

    /** Also protects a call to an emergency number. */
    public void routeTo(PhoneNumber number) {
        calledNumber = number;
        emergency |= context.config().numbering().isEmergency(number);
    }

    /**
     * Tries to put the call on a circuit of this leg's trunk, in place of one that has failed or of none.
     *
     * @param iam asked when the leg is the call's, because the trunk decides how numbers are written
     */
    public boolean seize(CircuitLeg leg, Supplier<IsupMessage> iam) {
        CircuitLeg former = circuit;
        former.disconnectMedia();
        circuit = leg;
        leg.handTo(this);
        if (!leg.seize(iam.get(), Offers.in(sip.session().invite()))) {
            circuit = former;
            return false;
        }
        context.calls().add(this, leg.trunk().name());
        context.calls().observer().onSeized(this);
        if (!leg.awaitsMedia()) {
            followCircuit();
        }
        return true;
    }

    /** Makes this the SIP leg. Whoever calls it sees to the end of the former one. */
    public void adopt(SipLeg leg) {
        sip = leg;
        leg.handTo(this);
        services.tell(Service::onSipLegAdopted);
        leg.joinMedia();
        leg.renegotiate();
    }

    /** A call that could have been of two kinds has become one of them. */
    public void narrowBearer(Bearer used) {
        circuit.narrowTo(used);
        sip.followCircuit();
    }

    @Override
    public void clear(Clearing clearing) {
        context.calls().remove(this);
        circuit.release(clearing.rel());
        sip.clear(clearing);
        services.tellCleared(clearing);
        context.calls().observer().onCleared(this, clearing);
    }

    @Override
    public void onMediaReady() {
        Optional<Clearing> objection = sip.session().phase() == Phase.EARLY
                ? Offers.objectionTo(sip.session().invite(), circuit.codecs())
                : Optional.empty();
        if (objection.isPresent()) {
            clear(objection.get());
            return;
        }
        followCircuit();
        services.tell(Service::onMediaReady);
    }

    @Override
    public void onMediaFailed(Clearing clearing) {
        clear(clearing);
    }

    @Override
    public void onCodecsChanged() {
        sip.renegotiate();
    }

    @Override
    public void onDigit(Digit digit) {
        services.tell(service -> service.onDigit(digit));
    }

    @Override
    public boolean passesOn() {
        return sip.peer().relaysIsup();
    }

    @Override
    public void onMessage(IsupMessage message) {
        services.tell(service -> service.onCircuitMessage(message));
        // One request carries whatever the services have asked of the SIP leg.
        sip.renegotiate();
    }

    @Override
    public void onReleased(Release release) {
        if (!services.any(service -> service.recoversFromCircuitLoss(release))) {
            clear(Clearings.of(release, context.config().causes()));
        }
    }

    @Override
    public void onResponse(SipLeg leg, SipResponse response) {
        services.tell(service -> service.onSipResponse(response));
    }

    @Override
    public void onStreamChanged(SipLeg leg) {
        leg.joinMedia();
    }

    @Override
    public void onModified(SipLeg leg, Headers headers) {
        services.tell(service -> service.onSipModified(headers));
    }

    @Override
    public boolean onInfo(SipLeg leg, SipRequest info) {
        return services.any(service -> service.onInfo(info));
    }

    @Override
    public void onReferral(SipLeg leg, Referral referral) {
        if (!services.any(service -> service.onReferral(referral))) {
            referral.reject(Status.FORBIDDEN, Headers.NONE);
        }
    }

    @Override
    public SessionListener onReplacement(SipLeg leg, IncomingSession replacement) {
        return services.first(service -> service.onReplacement(replacement))
                .orElseGet(() -> SipLeg.Owner.super.onReplacement(leg, replacement));
    }

    @Override
    public void onEnded(SipLeg leg, Clearing clearing, Headers headers) {
        if (!services.any(service -> service.recoversFromSipLoss(clearing, headers))) {
            clear(clearing);
        }
    }

    private void followCircuit() {
        sip.followCircuit();
        sip.joinMedia();
        sip.renegotiate();
    }

    /** How the log names the call. */
    @Override
    public String toString() {
        return "call=" + id + " trunk=" + circuit.trunk().name() + " cic="
                + circuit.cic().map(Object::toString).orElse("-");
    }
}
