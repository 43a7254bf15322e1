package org.openmgcf.media.control;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openmgcf.core.Environment;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaConnection;

/**
 * Whether one circuit can have media, and its connections: the first at work, any others waiting for its removal. On a
 * trunk of IP bearers one of these stands for all that the device may make, and its connections work side by side.
 */
final class Circuit {
    /** Hears whether it can have media. */
    interface Owner {
        boolean takesOneCall();

        void onOutOfService(String why);

        void onInService();
    }

    private enum State {
        /** Out of service until whatever may be on it has been removed. */
        DIRTY,
        IN_SERVICE,
        /** Out of service until the device deletes its last connection, or enough of a trunk's bearers. */
        STUCK,
        /** To be withdrawn when its call ends. */
        DRAINING,
        /** Out of service until the device announces its return. */
        WITHDRAWN,
        /** Out of service for the delay that a restart announced. */
        RESTARTING
    }

    /** Of a trunk's bearers. Each has a timer, and the device may never let it go. */
    private static final int MAX_UNDELETED = 1024;

    private static final Signal CLEANED = new Signal("cleaned");
    private static final Signal IDLE = new Signal("idle");
    private static final Signal FEW_UNDELETED = new Signal("few undeleted");
    private static final Signal DELAY_OVER = new Signal("delay over");
    private static final Signal RESTART = new Signal("restart");
    private static final Signal FORCED = new Signal("forced");
    private static final Signal GRACEFUL = new Signal("graceful");
    private static final Signal RESUMED = new Signal("resumed");
    private static final Event<String> SILENCE = new Event<>("silence");
    private static final Event<String> UNDELETED = new Event<>("undeleted");

    private static final StateTable<Circuit, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.DIRTY).on(CLEANED, State.IN_SERVICE, Circuit::comeBack);
        table.in(State.IN_SERVICE)
                .on(UNDELETED, State.STUCK, Circuit::goOut)
                .on(GRACEFUL, State.DRAINING, Circuit::checkIdle);
        table.in(State.STUCK)
                .on(IDLE, State.IN_SERVICE, Circuit::comeBack)
                .on(FEW_UNDELETED, State.IN_SERVICE, Circuit::comeBack);
        table.in(State.DRAINING)
                .timer(Circuit::graceTime, DELAY_OVER)
                .on(IDLE, State.WITHDRAWN, Circuit::withdraw)
                .on(DELAY_OVER, State.WITHDRAWN, Circuit::withdraw)
                .go(RESUMED, State.IN_SERVICE);
        table.in(State.WITHDRAWN).on(RESUMED, State.RESTARTING, Circuit::restart);
        table.in(State.RESTARTING)
                .timer(circuit -> circuit.announced.delay(), DELAY_OVER)
                .on(DELAY_OVER, State.DIRTY, circuit -> circuit.association.cleanUp());
        table.in(State.DIRTY, State.STUCK, State.RESTARTING).on(GRACEFUL, State.WITHDRAWN, Circuit::withdraw);
        table.in(State.values())
                .on(RESTART, State.RESTARTING, Circuit::restart)
                .on(FORCED, State.WITHDRAWN, Circuit::withdraw)
                .on(SILENCE, State.DIRTY, Circuit::abandonConnections)
                .ignoreOthers();
    });

    private final Environment environment;
    private final Owner owner;
    private final String label;
    private final String name;
    private final Association association;
    private final Set<Connection> connections = new LinkedHashSet<>(2);
    private final Set<Connection> undeleted = new HashSet<>(0);
    private final StateMachine<State> machine;
    private ServiceChange announced = new ServiceChange(ServiceChange.Method.RESUMED, Duration.ZERO, "");

    Circuit(Environment environment, Owner owner, String label, String name, Association association) {
        this.environment = environment;
        this.owner = owner;
        this.label = label;
        this.name = name;
        this.association = association;
        this.machine = TABLE.start(this, State.DIRTY, environment.clock());
    }

    /** On the device. The circuits of a bridge whose endpoints the device chooses share one. */
    String name() {
        return name;
    }

    ControlLink link() {
        return association.link();
    }

    List<Connection> connections() {
        return List.copyOf(connections);
    }

    boolean isDirty() {
        return machine.state() == State.DIRTY;
    }

    boolean takesCalls() {
        return machine.state() == State.IN_SERVICE;
    }

    boolean mayCarryCall() {
        return machine.state() == State.IN_SERVICE
                || machine.state() == State.DRAINING
                || (machine.state() == State.STUCK && !owner.takesOneCall());
    }

    Connection connect(DeviceConnection device, List<Codec> codecs, MediaConnection.Listener listener) {
        var connection = new Connection(environment, this, device, codecs, listener);
        connections.add(connection);
        if (!takesCalls()) {
            connection.onLost(new Refusal(MediaConnection.Failure.NO_RESOURCES, "the circuit is out of service"));
        } else if (codecs.isEmpty()) {
            connection.onLost(new Refusal(MediaConnection.Failure.UNSUPPORTED, "the call has no codec"));
        } else if (connections.size() == 1 || !owner.takesOneCall()) {
            connection.takeTurn();
        }
        return connection;
    }

    void onGone(Connection connection) {
        connections.remove(connection);
        if (undeleted.remove(connection) && !owner.takesOneCall() && undeleted.size() <= MAX_UNDELETED / 2) {
            machine.fire(FEW_UNDELETED);
        }
        checkIdle();
        if (!connections.isEmpty() && mayCarryCall()) {
            connections.iterator().next().takeTurn();
        }
    }

    void onUndeleted(Connection connection, Refusal refusal) {
        undeleted.add(connection);
        String why = " could not be deleted (" + refusal.detail() + "), which is being tried again";
        if (owner.takesOneCall()) {
            machine.fire(UNDELETED, "a connection" + why);
            connections().stream().skip(1).forEach(waiting -> waiting.onLost(refusal));
        } else if (undeleted.size() >= MAX_UNDELETED) {
            machine.fire(UNDELETED, undeleted.size() + " connections" + why);
        }
    }

    void onCleaned() {
        machine.fire(CLEANED);
    }

    void onSilence(String why) {
        machine.fire(SILENCE, why);
    }

    void onServiceChange(ServiceChange change) {
        announced = change;
        machine.fire(
                switch (change.method()) {
                    case RESTART -> RESTART;
                    case FORCED -> FORCED;
                    case GRACEFUL -> GRACEFUL;
                    case RESUMED -> RESUMED;
                });
    }

    private Duration graceTime() {
        return announced.delay().isZero() ? ServiceChange.LONGEST_DELAY : announced.delay();
    }

    private void checkIdle() {
        if (connections.isEmpty()) {
            machine.fire(IDLE);
        }
    }

    private void comeBack() {
        owner.onInService();
    }

    private void goOut(String why) {
        owner.onOutOfService(why);
    }

    // RFC 3525 7.2.8: the controller removes what a withdrawn termination's context holds.
    private void withdraw() {
        goOut(announced.why());
        connections()
                .forEach(
                        connection -> connection.onLost(new Refusal(MediaConnection.Failure.REFUSED, announced.why())));
    }

    private void restart() {
        abandonConnections(announced.why());
    }

    private void abandonConnections(String why) {
        goOut(why);
        connections().forEach(connection -> connection.giveUp(new Refusal(MediaConnection.Failure.REFUSED, why)));
    }

    @Override
    public String toString() {
        return label + " (" + name + ")";
    }
}
