package org.openmgcf.isup.circuit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.openmgcf.isup.message.Cic;

/** Circuits with consecutive CICs, as many as one group message may affect (Q.763 3.43). */
record CircuitRun(List<Circuit> circuits) {
    static final int MAX_CIRCUITS = 32;

    static List<CircuitRun> split(Collection<Circuit> circuits) {
        var runs = new ArrayList<CircuitRun>();
        var run = new ArrayList<Circuit>();
        for (Circuit circuit : circuits.stream()
                .distinct()
                .sorted(Comparator.comparing(Circuit::cic))
                .toList()) {
            if (!run.isEmpty()
                    && (run.size() == MAX_CIRCUITS
                            || circuit.cic().value() != run.get(0).cic().value() + run.size())) {
                runs.add(new CircuitRun(List.copyOf(run)));
                run.clear();
            }
            run.add(circuit);
        }
        if (!run.isEmpty()) {
            runs.add(new CircuitRun(List.copyOf(run)));
        }
        return runs;
    }

    Cic first() {
        return circuits.get(0).cic();
    }

    int size() {
        return circuits.size();
    }

    Circuit at(int offset) {
        return circuits.get(offset);
    }
}
