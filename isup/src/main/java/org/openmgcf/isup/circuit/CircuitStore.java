package org.openmgcf.isup.circuit;

import java.util.AbstractList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.CicList;

/**
 * The circuits of a group. A {@link Circuit} exists only while something is going on with it. The others rest in runs
 * of the same {@link Condition}, so that idle codes cost no memory.
 */
final class CircuitStore {
    private final CircuitSelector selector;
    private final RunMap<Condition> resting = new RunMap<>(Condition.AT_START);
    private final NavigableMap<Long, Circuit> awake = new TreeMap<>();
    private Set<Circuit> touched = new LinkedHashSet<>();
    private CicList cics;

    CircuitStore(CicList cics, CircuitSelector selector) {
        this.cics = cics;
        this.selector = selector;
    }

    CicList cics() {
        return cics;
    }

    void add(CicList added) {
        cics = cics.plus(added);
    }

    /** None of them may be awake. */
    void remove(CicList gone) {
        change(gone, condition -> Condition.AT_START);
        cics = cics.minus(gone);
    }

    /** The circuit is good until {@link #settle}, and for as long after it as something goes on with it. */
    Circuit wake(Cic cic, Circuit.Group group) {
        Circuit circuit = awake.computeIfAbsent(cic.value(), code -> new Circuit(cic, resting.get(code), group));
        touch(circuit);
        return circuit;
    }

    /** Has the next {@link #settle} look at it. */
    void touch(Circuit circuit) {
        touched.add(circuit);
    }

    /** Call it only between events, when no procedure holds a circuit. */
    void settle() {
        if (touched.isEmpty()) {
            return;
        }
        for (Circuit circuit : touched) {
            long code = circuit.cic().value();
            if (circuit.isAtRest() && awake.remove(code, circuit)) {
                resting.put(code, code, circuit.condition());
            }
        }
        // Clearing would take as long as for the largest reset that the set has ever held.
        touched = new LinkedHashSet<>();
    }

    List<Circuit> awake() {
        return List.copyOf(awake.values());
    }

    /** Changes circuits that are not awake, without waking them. */
    void change(CicList asleep, UnaryOperator<Condition> change) {
        for (RunMap.Stretch<Condition> stretch : resting.within(asleep)) {
            Condition changed = change.apply(stretch.value());
            resting.put(stretch.first(), stretch.last(), changed);
            selector.update(stretch.first(), stretch.last(), changed.isFree());
        }
    }

    Condition conditionOf(Cic cic) {
        Circuit circuit = awake.get(cic.value());
        return circuit == null ? resting.get(cic.value()) : circuit.condition();
    }

    List<CircuitSpan> spans() {
        return snapshot().within(cics).stream()
                .map(stretch -> new CircuitSpan(
                        new Cic(stretch.first()),
                        new Cic(stretch.last()),
                        stretch.value().state(),
                        stretch.value().blocks()))
                .toList();
    }

    /** Each element is made when it is asked for, but tells of the present moment. */
    List<CircuitReport> reports() {
        RunMap<Condition> conditions = snapshot();
        CicList all = cics;
        return new AbstractList<>() {
            @Override
            public CircuitReport get(int index) {
                Cic cic = all.get(index);
                Condition condition = conditions.get(cic.value());
                return new CircuitReport(cic, condition.state(), condition.blocks());
            }

            @Override
            public int size() {
                return all.size();
            }
        };
    }

    private RunMap<Condition> snapshot() {
        var all = new RunMap<>(resting);
        awake.forEach((code, circuit) -> all.put(code, code, circuit.condition()));
        return all;
    }
}
