package org.openmgcf.mgcf.setup;

import java.util.List;
import java.util.Optional;
import org.openmgcf.bicc.bearer.IpBearer;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.circuit.CallListener;
import org.openmgcf.isup.circuit.CircuitCall;
import org.openmgcf.isup.circuit.Release;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory.Category;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.HopCounter;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators.ContinuityCheck;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.call.Calls;
import org.openmgcf.mgcf.call.CircuitLeg;
import org.openmgcf.mgcf.call.Clearings;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.mapping.Law;
import org.openmgcf.mgcf.mapping.Reasons;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.record.Side;
import org.openmgcf.mgcf.routing.Route;
import org.openmgcf.mgcf.trunk.Trunk;

/** Gathers what an INVITE needs after an IAM: the digits, media, continuity and the calling number (TS 29.163 7.2.3.2.1). */
public final class CircuitAdmission implements CircuitLeg.Owner, Calls.Clearable {
    private enum State {
        TOO_FEW_DIGITS,
        /** The number can be routed, but may go on. */
        AWAITING_END_OF_NUMBER,
        AWAITING_MEDIA,
        AWAITING_COT,
        AWAITING_INF,
        /** Behind the calls in progress, and the new ones that came earlier. */
        AWAITING_TURN,
        OVER
    }

    private static final Event<IsupMessage> SAM = new Event<>("SAM");
    private static final Signal TOO_SHORT = new Signal("the number is too short");
    private static final Signal ROUTABLE = new Signal("the number can be routed");
    private static final Signal USABLE = new Signal("the number is whole, or the peer takes the rest later");
    private static final Signal MEDIA_READY = new Signal("the media gateway has given its address");
    private static final Signal COT = new Signal("continuity is proved, or need not be");
    private static final Signal CALLER_KNOWN = new Signal("INF, or no need of one");
    private static final Signal TURN = new Signal("the intake starts the call");
    private static final Signal T35 = new Signal("T35");
    private static final Signal TIW1 = new Signal("Ti/w1");
    private static final Signal CLEARED = new Signal("call cleared");

    private static final StateTable<CircuitAdmission, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.TOO_FEW_DIGITS)
                .timer(admission -> admission.context.timer(CallTimer.T35), T35)
                .on(T35, admission -> admission.refuse(Cause.ADDRESS_INCOMPLETE, "T35 expired"));
        table.in(State.AWAITING_END_OF_NUMBER)
                .timer(admission -> admission.context.timer(CallTimer.TIW1), TIW1)
                .on(TIW1, CircuitAdmission::closeNumber);
        table.in(State.TOO_FEW_DIGITS, State.AWAITING_END_OF_NUMBER)
                .on(SAM, CircuitAdmission::analyseWith)
                .go(TOO_SHORT, State.TOO_FEW_DIGITS)
                .go(ROUTABLE, State.AWAITING_END_OF_NUMBER)
                .on(USABLE, State.AWAITING_MEDIA, CircuitAdmission::checkLoad);
        // The media driver's time-out and the circuit's T8 and T33 guard these three.
        table.in(State.AWAITING_MEDIA).on(MEDIA_READY, State.AWAITING_COT, CircuitAdmission::checkContinuity);
        table.in(State.AWAITING_COT).on(COT, State.AWAITING_INF, CircuitAdmission::checkCallingNumber);
        table.in(State.AWAITING_INF).on(CALLER_KNOWN, State.AWAITING_TURN, CircuitAdmission::awaitTurn);
        table.in(State.AWAITING_TURN).on(TURN, State.OVER, CircuitAdmission::startCall);
        table.in(State.AWAITING_COT, State.AWAITING_INF, State.AWAITING_TURN).on(SAM, CircuitAdmission::append);
        table.in(State.values()).go(CLEARED, State.OVER).ignoreOthers();
    });

    private final CallContext context;
    private final Trunk trunk;
    private final CircuitCall circuit;
    private final CircuitLeg leg;
    private final StateMachine<State> machine;
    private IsupMessage iam;
    private DialledNumber dialled;

    private CircuitAdmission(CallContext context, Trunk trunk, CircuitCall circuit, IsupMessage iam) {
        this.context = context;
        this.trunk = trunk;
        this.circuit = circuit;
        this.leg = legFor(iam, trunk);
        this.iam = trunk.isBicc() ? IpBearer.withoutBearerData(iam) : iam;
        this.dialled = DialledNumber.in(iam, trunk);
        this.machine =
                TABLE.start(this, State.TOO_FEW_DIGITS, context.environment().clock());
    }

    /** @param passedOn whether the IAM goes on to another exchange as it is */
    public static CallListener admit(
            CallContext context, Trunk trunk, CircuitCall circuit, IsupMessage iam, boolean passedOn) {
        context.count(Counter.CALLS_ATTEMPTED);
        var admission = new CircuitAdmission(context, trunk, circuit, iam);
        context.calls().add(admission, trunk.name());
        admission.leg.handTo(admission);
        CallListener listener = admission.leg.take(circuit, passedOn ? IpBearer.withoutOtherApplications(iam) : iam);
        admission.begin();
        if (trunk.isBicc()) {
            // The far end times its bearer's set-up, which therefore cannot wait for more digits.
            admission.leg.connectMedia();
        }
        return listener;
    }

    @Override
    public void onMediaReady() {
        machine.fire(MEDIA_READY);
    }

    @Override
    public void onMediaFailed(Clearing clearing) {
        clear(clearing);
    }

    @Override
    public void onMessage(IsupMessage message) {
        switch (message.type()) {
            case SAM -> machine.fire(SAM, message);
            case COT -> machine.fire(COT);
            case INF -> {
                iam = message.find(CallingPartyNumber.class).map(iam::with).orElse(iam);
                machine.fire(CALLER_KNOWN);
            }
            default -> {}
        }
    }

    @Override
    public void onReleased(Release release) {
        clear(Clearings.of(release, context.config().causes()));
    }

    @Override
    public void clear(Clearing clearing) {
        context.calls().remove(this);
        machine.fire(CLEARED);
        leg.release(clearing.rel());
        CallRecord record = new RefusedCall(
                        Side.ISUP,
                        CallRecord.NONE,
                        trunk.name(),
                        Optional.of(circuit.cic()),
                        trunk.identities().callerOf(iam).asserted(),
                        dialled.number())
                .record(context, clearing);
        context.calls().observer().onRefused(record, Optional.empty());
    }

    private void begin() {
        if (context.calls().areRefused()) {
            refuse(Cause.TEMPORARY_FAILURE, "the gateway is shutting down");
        } else if (leg.codecs().isEmpty()) {
            refuse(
                    Cause.BEARER_NOT_IMPLEMENTED,
                    "none of the codecs " + trunk.media().codecs() + " can carry the bearer");
        } else if (trunk.config().hopFactor().isPresent()
                && iam.find(HopCounter.class).filter(hops -> hops.hops() == 0).isPresent()) {
            refuse(Cause.EXCHANGE_ROUTING_ERROR, "the hop counter has run out");
        } else {
            loopIfChecked();
            analyse();
        }
    }

    // The check does not wait for the digits, so neither can the loop.
    private void loopIfChecked() {
        if (iam.require(NatureOfConnectionIndicators.class).continuityCheck()
                == ContinuityCheck.REQUIRED_ON_THIS_CIRCUIT) {
            leg.loopBackUntilCot();
        }
    }

    private void append(IsupMessage sam) {
        dialled = dialled.plus(sam);
    }

    private void analyseWith(IsupMessage sam) {
        append(sam);
        analyse();
    }

    private void closeNumber() {
        dialled = dialled.timedOut();
        analyse();
    }

    private void analyse() {
        Optional<PhoneNumber> number = dialled.number();
        Optional<Route> route = number.flatMap(called -> context.routes().find(trunk.name(), called));
        boolean undecided = dialled.isOpen()
                && number.map(called -> context.routes().hasLongerPrefix(trunk.name(), called))
                        .orElse(true);
        if (route.isPresent()
                && route.get()
                        .isLongEnough(number.orElseThrow(), context.config().numbering())) {
            boolean usable = !dialled.isOpen() || route.get().isComplete(number.get()) || takesOverlap(route.get());
            machine.fire(usable && !undecided ? USABLE : ROUTABLE);
        } else if (undecided || (dialled.isOpen() && route.isPresent())) {
            machine.fire(TOO_SHORT);
        } else if (number.isPresent() && route.isEmpty()) {
            refuse(Cause.NO_ROUTE_TO_DESTINATION, "no route from " + trunk.name() + " for " + number.get());
        } else {
            refuse(Cause.ADDRESS_INCOMPLETE, "the digits " + dialled.signals() + " are not a whole number");
        }
    }

    private boolean takesOverlap(Route route) {
        return route.to().stream().allMatch(peer -> context.peers().named(peer).overlap() != PeerConfig.Overlap.NONE);
    }

    private void checkLoad() {
        if (context.intake().sheds(this::isUrgent)) {
            refuse(Cause.SWITCHING_EQUIPMENT_CONGESTION, "the gateway is overloaded");
        } else if (isUrgent()) {
            checkMedia();
        } else {
            context.quotas()
                    .ask(trunk.name(), trunk.config().limits(), context.calls().othersOn(trunk.name(), this))
                    .ifPresentOrElse(this::clear, this::checkMedia);
        }
    }

    private boolean isUrgent() {
        Caller caller = trunk.identities().callerOf(iam);
        return caller.category() == Category.PRIORITY || Emergencies.isOne(dialled.number(), caller, context);
    }

    private void awaitTurn() {
        context.intake().add(isUrgent(), () -> machine.fire(TURN));
    }

    private void checkMedia() {
        leg.connectMedia();
        if (!leg.awaitsMedia()) {
            machine.fire(MEDIA_READY);
        }
    }

    private void checkContinuity() {
        if (!circuit.awaitsContinuity()) {
            machine.fire(COT);
        }
    }

    private void checkCallingNumber() {
        boolean wanted = trunk.config().requestsCallingNumber()
                && iam.find(CallingPartyNumber.class).isEmpty();
        if (!wanted || !circuit.send(InformationRequests.FOR_CALLING_NUMBER)) {
            machine.fire(CALLER_KNOWN);
        }
    }

    private void startCall() {
        Optional<Route> route = dialled.number()
                .flatMap(called -> context.routes()
                        .find(trunk.name(), called)
                        .filter(found -> found.rewrite(called).isPresent()));
        if (route.isEmpty()) {
            refuse(Cause.ADDRESS_INCOMPLETE, "the digits " + dialled.signals() + " leave no number to call");
            return;
        }
        context.calls().remove(this);
        var call = new Call(
                context,
                leg,
                context.peers().named(route.get().to().get(0)),
                trunk.identities().callerOf(iam));
        new CallFromCircuit(call, new PeerHunt(call, route.get(), iam, dialled)).start();
    }

    /** It has no codecs if the trunk cannot carry the call. */
    private static CircuitLeg legFor(IsupMessage iam, Trunk trunk) {
        Optional<Law> law = Bearer.lawOf(iam).or(trunk.config()::law);
        return Bearer.of(iam)
                .map(bearer -> bearer.servedBy(trunk.media().codecs()))
                .map(bearer -> new CircuitLeg(
                        trunk, bearer, bearer.codecsAmong(trunk.media().codecs(), law)))
                .orElseGet(() -> new CircuitLeg(trunk, Bearer.DIGITAL, List.of()));
    }

    private void refuse(Cause cause, String detail) {
        clear(Clearing.byGateway(cause, context.config().causes().statusFor(Reasons.own(cause)), detail));
    }
}
