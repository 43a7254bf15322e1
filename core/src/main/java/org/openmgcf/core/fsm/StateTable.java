package org.openmgcf.core.fsm;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Clock;

/**
 * The rules of one kind of state machine, shared by all its instances.
 *
 * <pre>{@code
 * StateTable.of(State.class, table -> {
 *     table.in(AWAITING_ACM)
 *             .timer(Circuit::t7, T7)
 *             .on(ACM, AWAITING_ANSWER, Circuit::reportProgress)
 *             .on(T7, RELEASING, Circuit::giveUp)
 *             .ignore(RLC);
 * });
 * }</pre>
 *
 * @param <O> the object that owns a machine, and on which its actions run
 * @param <S> the states
 */
public final class StateTable<O, S extends Enum<S>> {

    /** What a trigger does in one state. Without a next state the machine stays, and its timer runs on. */
    record Rule<O, S>(@Nullable S next, BiConsumer<O, Object> action) {}

    record Timeout<O>(Function<O, Duration> duration, Signal expiry) {}

    private final class Entry {
        private final Map<Trigger, Rule<O, S>> rules = new HashMap<>();
        private @Nullable Timeout<O> timeout;
        private Consumer<O> onEntry = owner -> {};
        private Consumer<O> onExit = owner -> {};
        private @Nullable BiConsumer<O, Trigger> otherwise;
    }

    private final Map<S, Entry> entries;
    private final Set<Trigger> triggers = new LinkedHashSet<>();

    private StateTable(Class<S> states) {
        entries = new EnumMap<>(states);
        for (S state : states.getEnumConstants()) {
            entries.put(state, new Entry());
        }
    }

    /** @throws IllegalStateException if a trigger that one state names has no fate in another */
    public static <O, S extends Enum<S>> StateTable<O, S> of(Class<S> states, Consumer<StateTable<O, S>> definition) {
        var table = new StateTable<O, S>(states);
        definition.accept(table);
        table.entries.keySet().forEach(state -> table.triggers.forEach(trigger -> table.rule(state, trigger)));
        return table;
    }

    /** Opens the row of one or more states. A state may appear in several rows. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final Row in(S... states) {
        return new Row(Arrays.stream(states).map(this::entry).toList());
    }

    /** Makes a machine, and starts its first state's timer if it has one. */
    public StateMachine<S> start(O owner, S initial, Clock clock) {
        return new RunningMachine<>(this, owner, initial, clock);
    }

    Rule<O, S> rule(S state, Trigger trigger) {
        Entry entry = entry(state);
        Rule<O, S> rule = entry.rules.get(trigger);
        if (rule != null) {
            return rule;
        }
        BiConsumer<O, Trigger> otherwise = entry.otherwise;
        if (otherwise == null) {
            throw new IllegalStateException(trigger + " has no fate in state " + state);
        }
        return new Rule<>(null, (owner, payload) -> otherwise.accept(owner, trigger));
    }

    @Nullable
    Timeout<O> timeout(S state) {
        return entry(state).timeout;
    }

    /** Runs what the two states do on leaving and on entry. */
    void pass(O owner, S from, S to) {
        entry(from).onExit.accept(owner);
        entry(to).onEntry.accept(owner);
    }

    private Entry entry(S state) {
        return Objects.requireNonNull(entries.get(state));
    }

    /** The rules of the states given to {@link #in}. */
    public final class Row {
        private final List<Entry> states;

        private Row(List<Entry> states) {
            this.states = states;
        }

        /** Starts on each entry to the state, from itself too, and stops on leaving it. */
        public Row timer(Function<O, Duration> duration, Signal expiry) {
            triggers.add(expiry);
            states.forEach(state -> state.timeout = new Timeout<>(duration, expiry));
            return this;
        }

        /** For something that lasts as long as the state, whatever ends it. Both run before the rule's own action. */
        public Row during(Consumer<O> onEntry, Consumer<O> onExit) {
            for (Entry state : states) {
                state.onEntry = onEntry;
                state.onExit = onExit;
            }
            return this;
        }

        public <P> Row on(Event<P> event, BiConsumer<O, P> action) {
            return add(event, new Rule<>(null, (owner, payload) -> action.accept(owner, event.cast(payload))));
        }

        public <P> Row on(Event<P> event, S next, BiConsumer<O, P> action) {
            return add(event, new Rule<>(next, (owner, payload) -> action.accept(owner, event.cast(payload))));
        }

        public Row on(Signal signal, Consumer<O> action) {
            return add(signal, new Rule<>(null, (owner, payload) -> action.accept(owner)));
        }

        public Row on(Signal signal, S next, Consumer<O> action) {
            return add(signal, new Rule<>(next, (owner, payload) -> action.accept(owner)));
        }

        /** Changes state and does nothing else. */
        public Row go(Trigger trigger, S next) {
            return add(trigger, new Rule<>(next, (owner, payload) -> {}));
        }

        public Row ignore(Trigger... ignored) {
            for (Trigger trigger : ignored) {
                add(trigger, new Rule<>(null, (owner, payload) -> {}));
            }
            return this;
        }

        /** The fate of every trigger that has no rule here. The machine stays in its state. */
        public Row otherwise(BiConsumer<O, Trigger> action) {
            states.forEach(state -> state.otherwise = action);
            return this;
        }

        public Row ignoreOthers() {
            return otherwise((owner, trigger) -> {});
        }

        private Row add(Trigger trigger, Rule<O, S> rule) {
            triggers.add(trigger);
            for (Entry state : states) {
                if (state.rules.put(trigger, rule) != null) {
                    throw new IllegalStateException(trigger + " has two rules in one state");
                }
            }
            return this;
        }
    }
}
