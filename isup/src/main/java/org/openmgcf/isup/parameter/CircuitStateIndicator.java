package org.openmgcf.isup.parameter;

import java.util.List;
import java.util.stream.IntStream;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitWriter;

/** The state of each circuit in the range of a CQR (Q.763 3.14). */
public record CircuitStateIndicator(List<CircuitStatus> circuits) implements Parameter {
    public CircuitStateIndicator {
        circuits = List.copyOf(circuits);
    }

    static CircuitStateIndicator decode(Octets content) {
        return new CircuitStateIndicator(IntStream.range(0, content.length())
                .mapToObj(index -> new CircuitStatus(content.at(index)))
                .toList());
    }

    @Override
    public Octets content() {
        var writer = new BitWriter();
        circuits.forEach(circuit -> writer.octet(circuit.bits()));
        return writer.toOctets();
    }

    @Override
    public String toString() {
        return "CircuitStateIndicator[" + content() + "]";
    }
}
