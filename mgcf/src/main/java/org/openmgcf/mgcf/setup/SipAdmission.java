package org.openmgcf.mgcf.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.media.Codec;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.call.CircuitLeg;
import org.openmgcf.mgcf.call.Clearings;
import org.openmgcf.mgcf.call.Offers;
import org.openmgcf.mgcf.call.Refusals;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.isdn.Fallback;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.negotiation.Negotiation;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.peer.Hairpin;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.mgcf.routing.Route;
import org.openmgcf.mgcf.sipi.Encapsulation;
import org.openmgcf.mgcf.trunk.Trunk;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.sdp.MediaDescription;
import org.openmgcf.sip.session.Ending;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transport.Endpoint;

/** Turns a new INVITE into a call, or refuses it with the reason (TS 29.163 7.2.3.1.1). */
public final class SipAdmission implements CallQueue {
    /** What the INVITEs of one overlap-dialled call share. */
    private record Dialling(String callId, String fromTag) {}

    private final CallContext context;
    private final Function<String, Trunk> trunks;
    private final Map<Dialling, CallFromSip> dialling = new HashMap<>();

    public SipAdmission(CallContext context, Function<String, Trunk> trunks) {
        this.context = context;
        this.trunks = trunks;
    }

    @Override
    public boolean sheds(SipRequest invite, Endpoint source) {
        return context.intake().sheds(() -> isUrgent(invite, source));
    }

    @Override
    public void inTurn(SipRequest invite, Endpoint source, Runnable proceed) {
        context.intake().add(isUrgent(invite, source), proceed);
    }

    @Override
    public void onCancelled(SipRequest invite, SipRequest cancel, Endpoint source) {
        context.count(Counter.CALLS_ATTEMPTED);
        record(
                invite,
                source,
                Clearings.of(new Ending.Cancelled(cancel), context.config().causes()));
    }

    public SessionListener admit(IncomingSession session) {
        SipRequest invite = session.invite();
        CallFromSip earlier = dialling.get(diallingOf(invite));
        if (earlier != null) {
            return earlier.supersedeBy(session);
        }
        context.count(Counter.CALLS_ATTEMPTED);
        Optional<PeerConfig> peer = context.peers().at(session.peer());
        Optional<PhoneNumber> called = context.numbers().numberIn(invite.uri());
        if (peer.isEmpty()) {
            return refuse(session, Cause.CALL_REJECTED, Status.FORBIDDEN, "the host is not a configured peer");
        }
        if (context.calls().areRefused()) {
            return refuse(session, Cause.TEMPORARY_FAILURE, Status.SERVICE_UNAVAILABLE, "the gateway is shutting down");
        }
        if (called.isEmpty()) {
            return refuse(
                    session, Cause.UNALLOCATED_NUMBER, Status.NOT_FOUND, invite.uri() + " is not a telephone number");
        }
        return route(session, peer.get(), called.get());
    }

    // The gateway calls itself only to transfer a call that it has.
    private boolean isUrgent(SipRequest invite, Endpoint source) {
        return Hairpin.isHost(source.host()) || Emergencies.isOne(invite, source, context);
    }

    private SessionListener route(IncomingSession session, PeerConfig peer, PhoneNumber called) {
        Optional<Route> route = context.routes().find(peer.name(), called);
        boolean incomplete = route.map(
                        found -> !found.isLongEnough(called, context.config().numbering())
                                || found.rewrite(called).isEmpty())
                .orElseGet(() -> peer.overlap() != PeerConfig.Overlap.NONE
                        && context.routes().hasLongerPrefix(peer.name(), called));
        if (incomplete) {
            return refuse(session, Cause.ADDRESS_INCOMPLETE, Status.ADDRESS_INCOMPLETE, called + " is incomplete");
        }
        if (route.isEmpty()) {
            return refuse(
                    session,
                    Cause.NO_ROUTE_TO_DESTINATION,
                    context.config().causes().statusForNoWayOn(Status.NOT_FOUND),
                    "no route from " + peer.name() + " for " + called);
        }
        SipRequest invite = session.invite();
        List<Trunk> candidates = route.get().to().stream().map(trunks).toList();
        List<Codec> codecs = candidates.stream()
                .flatMap(trunk -> trunk.media().codecs().stream())
                .distinct()
                .toList();
        Optional<Clearing> objection = Offers.objectionTo(invite, codecs);
        if (objection.isPresent()) {
            return refuse(session, objection.get());
        }
        Optional<List<MediaDescription>> offer = Offers.in(invite);
        List<CircuitLeg> legs = candidates.stream()
                .filter(trunk -> Iams.leavesAHop(trunk, invite))
                .flatMap(trunk -> legFor(offer, Fallback.isAskedBy(invite, peer), trunk).stream())
                .toList();
        if (legs.isEmpty()) {
            return refuse(session, Cause.EXCHANGE_ROUTING_ERROR, Status.TOO_MANY_HOPS, "Max-Forwards leaves no hop");
        }
        return start(session, peer, called, route.get(), legs);
    }

    private SessionListener start(
            IncomingSession session, PeerConfig peer, PhoneNumber called, Route route, List<CircuitLeg> legs) {
        var call = new Call(context, legs.get(0), peer, Caller.of(new Party(Optional.of(called), false)));
        Dialling key = diallingOf(session.invite());
        var setUp = new CallFromSip(call, new CircuitHunt(call, route, legs, called), () -> dialling.remove(key));
        if (peer.overlap() == PeerConfig.Overlap.MULTIPLE_INVITE) {
            dialling.put(key, setUp);
        }
        return setUp.start(session);
    }

    static Optional<CircuitLeg> legFor(Optional<List<MediaDescription>> offer, boolean mayFallBack, Trunk trunk) {
        List<Codec> available = trunk.media().codecs();
        List<Codec> offered = available.stream()
                .filter(one -> mayFallBack
                        && offer.flatMap(sections -> Negotiation.codecFor(sections, List.of(one)))
                                .isPresent())
                .toList();
        if (Bearer.DIGITAL_PREFERRED.servedBy(offered) == Bearer.DIGITAL_PREFERRED) {
            return Optional.of(new CircuitLeg(
                    trunk,
                    Bearer.DIGITAL_PREFERRED,
                    Bearer.DIGITAL_PREFERRED.codecsAmong(offered, trunk.config().law())));
        }
        Optional<Codec> codec = offer.isPresent()
                ? Negotiation.codecFor(offer.get(), available)
                : Bearer.AUDIO.codecsAmong(available, Optional.empty()).stream()
                        .findFirst()
                        .or(() -> available.stream().findFirst());
        return codec.map(chosen -> {
            Bearer bearer = Bearer.of(chosen);
            return new CircuitLeg(trunk, bearer, bearer.codecsAmong(available, Bearer.lawOf(chosen)));
        });
    }

    private SessionListener refuse(IncomingSession session, Cause cause, int status, String detail) {
        return refuse(session, Clearing.byGateway(cause, status, detail));
    }

    private SessionListener refuse(IncomingSession session, Clearing clearing) {
        Headers explanation = Refusals.explanation(clearing, context);
        Optional<PeerConfig> peer = context.peers().at(session.peer());
        session.reject(
                clearing.status(),
                explanation,
                peer.map(known -> Encapsulation.refusal(clearing, known)).orElse(Body.NONE));
        if (clearing.status() == Status.BAD_REQUEST) {
            context.count(Counter.SIP_MALFORMED);
        }
        record(session.invite(), session.peer(), clearing);
        return SessionListener.NONE;
    }

    private void record(SipRequest invite, Endpoint source, Clearing clearing) {
        CallRecord record = new RefusedCall(
                        Side.SIP,
                        context.peers().at(source).map(PeerConfig::name).orElse(CallRecord.NONE),
                        CallRecord.NONE,
                        Optional.empty(),
                        context.identities().assertedIn(invite.headers()),
                        context.numbers().numberIn(invite.uri()))
                .record(context, clearing);
        context.calls().observer().onRefused(record, Optional.of(invite.callId()));
    }

    private static Dialling diallingOf(SipRequest invite) {
        return new Dialling(invite.callId(), invite.from().tag().orElse(""));
    }
}
