package org.openmgcf.isup.circuit;

import java.util.List;
import org.openmgcf.isup.message.Cic;

/**
 * What describes one trunk's circuits.
 *
 * @param controlsEvenCircuits whether we win a dual seizure on even circuits and lose it on odd ones, as the end with
 *     the higher point code does (Q.764 2.9.1.4)
 */
public record CircuitGroupSettings(
        String name, List<Cic> cics, SelectionOrder selection, boolean controlsEvenCircuits, IsupTimers timers) {
    public CircuitGroupSettings {
        cics = cics.stream().distinct().sorted().toList();
        if (cics.isEmpty()) {
            throw new IllegalArgumentException(name + " has no circuits");
        }
    }

    boolean controls(Cic cic) {
        return cic.isEven() == controlsEvenCircuits;
    }
}
