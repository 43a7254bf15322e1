package org.openmgcf.core.fsm;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Clock;
import org.openmgcf.core.time.Timer;

/** Runs a table's rules to completion, one trigger at a time, and keeps the state's timer. */
final class RunningMachine<O, S extends Enum<S>> implements StateMachine<S> {
    private record Waiting(Trigger trigger, Object payload) {}

    private final StateTable<O, S> table;
    private final O owner;
    private final Clock clock;
    private S state;
    private Timer timer = Timer.NONE;

    /** Exists only while an action runs, because most machines are idle and there are very many. */
    private @Nullable Queue<Waiting> waiting;

    RunningMachine(StateTable<O, S> table, O owner, S initial, Clock clock) {
        this.table = table;
        this.owner = owner;
        this.clock = clock;
        this.state = initial;
        restartTimer();
    }

    @Override
    public S state() {
        return state;
    }

    @Override
    public <P> void fire(Event<P> event, P payload) {
        dispatch(new Waiting(event, payload));
    }

    @Override
    public void fire(Signal signal) {
        dispatch(new Waiting(signal, signal));
    }

    private void dispatch(Waiting first) {
        if (waiting != null) {
            waiting.add(first);
            return;
        }
        Queue<Waiting> queue = new ArrayDeque<>(2);
        waiting = queue;
        try {
            for (Waiting next = first; next != null; next = queue.poll()) {
                apply(next);
            }
        } finally {
            waiting = null;
        }
    }

    private void apply(Waiting fired) {
        StateTable.Rule<O, S> rule = table.rule(state, fired.trigger());
        S next = rule.next();
        if (next != null) {
            S former = state;
            state = next;
            restartTimer();
            table.pass(owner, former, next);
        }
        rule.action().accept(owner, fired.payload());
    }

    private void restartTimer() {
        timer.cancel();
        StateTable.Timeout<O> timeout = table.timeout(state);
        timer = timeout == null
                ? Timer.NONE
                : clock.schedule(timeout.duration().apply(owner), () -> fire(timeout.expiry()));
    }
}
