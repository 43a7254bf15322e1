package org.openmgcf.isup.circuit;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.openmgcf.core.Environment;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MessageType;

/**
 * The circuits of one trunk. It starts paused; the first {@link #resume()} resets every circuit, and each takes calls
 * once its reset is acknowledged. One thread must do everything with a group and its calls.
 */
public final class CircuitGroup {
    private final CircuitGroupSettings settings;
    private final Signalling signalling;
    private final Reachability reachability;
    private final Requests requests;
    private final CircuitSelector selector;
    private final CongestionControl congestion;
    private final LocalBlocking localBlocking;
    private final LocalResets resets;
    private final CircuitQueries queries;
    private final Dispatcher dispatcher;
    private final Map<Integer, Circuit> circuits = new LinkedHashMap<>();

    /** @param transmitter hands a packet to MTP */
    public CircuitGroup(
            Environment environment,
            CircuitGroupSettings settings,
            Consumer<IsupPacket> transmitter,
            IncomingCallHandler handler) {
        this.settings = settings;
        signalling = new Signalling(environment, settings, transmitter);
        reachability = new Reachability(signalling, settings.cics().get(0), this::farEndLost, this::farEndRestored);
        requests = new Requests(signalling, reachability);
        selector = new CircuitSelector(settings);
        congestion = new CongestionControl(signalling);
        localBlocking = new LocalBlocking(requests);
        resets = new LocalResets(signalling, requests, localBlocking);
        queries = new CircuitQueries(signalling, resets, localBlocking);
        dispatcher = new Dispatcher(signalling, resets, queries);
        var group = new Circuit.Group(settings, signalling, requests, selector, localBlocking, congestion, handler);
        settings.cics().forEach(cic -> circuits.put(cic.value(), new Circuit(cic, group)));
    }

    /**
     * Starts a call by sending the IAM on a free circuit.
     *
     * @return empty if the far end is unreachable, no circuit is free, or congestion control sheds the call
     * @throws IllegalArgumentException if the message is no IAM, or is too long even for segmentation
     */
    public Optional<CircuitCall> seize(IsupMessage iam, CallListener listener) {
        if (iam.type() != MessageType.IAM) {
            throw new IllegalArgumentException("A call starts with IAM, not " + iam.type());
        }
        Optional<CircuitCall> call = isReachable() && congestion.admits(iam)
                ? selector.next().map(circuit -> circuit.seize(iam, listener))
                : Optional.empty();
        signalling.flush();
        return call;
    }

    /** Takes a message from an exchange to which this is the only trunk. Otherwise use {@link AdjacentExchange}. */
    public void receive(IsupPacket packet) {
        heardFromFarEnd();
        dispatch(packet, this::circuit);
        flush();
    }

    /** MTP-PAUSE: answered calls go on, the others are released, and no new ones start. */
    public void pause() {
        run(() -> reachability.fire(Reachability.PAUSE));
    }

    /**
     * MTP-RESUME: every release, reset and blocking that is not acknowledged yet is sent at once. Without a pause
     * before it, each is sent again once its answer is overdue.
     */
    public void resume() {
        run(isReachable() ? requests::hurryAll : () -> reachability.fire(Reachability.RESUME));
    }

    /** MTP-STATUS: the far end's ISUP is down. It is as if paused, and is tested with UPT until any message comes. */
    public void userPartUnavailable() {
        run(() -> reachability.fire(Reachability.USER_PART_UNAVAILABLE));
    }

    /** MTP-STATUS: the way to the far end is congested, so fewer calls are admitted for a while. */
    public void congested() {
        congestion.mtpCongested();
    }

    /** Has every REL carry this automatic congestion level, 1 or 2, until it is set to 0. */
    public void setOwnCongestionLevel(int level) {
        congestion.setOwnLevel(level);
    }

    /** Like the next three, it throws {@link IllegalArgumentException} and does nothing if a CIC is not in the group. */
    public void block(Collection<Cic> cics, BlockingReason reason) {
        run(() -> localBlocking.set(require(cics), reason, true));
    }

    public void unblock(Collection<Cic> cics, BlockingReason reason) {
        List<Circuit> unblocked = require(cics);
        // A far end that missed the hardware blocking still has the calls that it ended here without a word.
        List<Circuit> inDoubt = unblocked.stream()
                .filter(circuit -> reason == BlockingReason.HARDWARE_FAILURE
                        && circuit.has(Block.LOCAL_HARDWARE)
                        && localBlocking.awaitsAcknowledgement(circuit))
                .toList();
        localBlocking.set(unblocked, reason, false);
        resets.reset(inDoubt);
        flush();
    }

    /** Ends their calls, and makes both ends agree that they are idle. Our own blocks stay. */
    public void reset(Collection<Cic> cics) {
        run(() -> resets.reset(require(cics)));
    }

    /** Asks for the far end's view of them with CQM, and mends any that differ. */
    public void query(Collection<Cic> cics) {
        run(() -> queries.query(require(cics)));
    }

    public CircuitGroupSettings settings() {
        return settings;
    }

    public boolean isReachable() {
        return reachability.isReachable();
    }

    /** How many circuits could take an outgoing call now. */
    public int freeCircuits() {
        return isReachable() ? selector.freeCount() : 0;
    }

    public CircuitReport report(Cic cic) {
        return require(cic).describe();
    }

    /** In the order of their CICs. */
    public List<CircuitReport> reports() {
        return circuits.values().stream().map(Circuit::describe).toList();
    }

    /** Leaves out the states that no circuit is in. */
    public Map<CircuitState, Integer> countsByState() {
        var counts = new EnumMap<CircuitState, Integer>(CircuitState.class);
        circuits.values().forEach(circuit -> counts.merge(circuit.state(), 1, Integer::sum));
        return counts;
    }

    Optional<Circuit> circuit(int cic) {
        return Optional.ofNullable(circuits.get(cic));
    }

    void heardFromFarEnd() {
        reachability.fire(Reachability.MESSAGE_RECEIVED);
    }

    void dispatch(IsupPacket packet, IntFunction<Optional<Circuit>> equipped) {
        dispatcher.dispatch(packet, equipped);
    }

    void flush() {
        signalling.flush();
    }

    private void run(Runnable procedure) {
        procedure.run();
        flush();
    }

    private void farEndLost() {
        circuits.values().forEach(circuit -> circuit.fire(CircuitTriggers.SIGNALLING_LOST));
    }

    private void farEndRestored() {
        requests.sendAll();
        resets.reset(circuits.values().stream()
                .filter(circuit -> circuit.state() == CircuitState.UNKNOWN)
                .toList());
    }

    private List<Circuit> require(Collection<Cic> cics) {
        return cics.stream().map(this::require).toList();
    }

    private Circuit require(Cic cic) {
        return circuit(cic.value())
                .orElseThrow(() -> new IllegalArgumentException(settings.name() + " has no CIC " + cic));
    }
}
