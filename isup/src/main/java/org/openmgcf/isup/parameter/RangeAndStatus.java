package org.openmgcf.isup.parameter;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/**
 * The circuits of a group message, counted from the message's CIC (Q.763 3.43).
 *
 * @param range one less than the number of circuits
 * @param status one bit for each circuit, LowToHigh; empty in GRS, CQM and CQR
 */
public record RangeAndStatus(int range, Octets status) implements Parameter {

    /** A range without status. */
    public static RangeAndStatus covering(int circuits) {
        return new RangeAndStatus(circuits - 1, Octets.EMPTY);
    }

    /** @param marked says, for each offset from the message's CIC, whether that circuit's status bit is set */
    public static RangeAndStatus covering(int circuits, IntPredicate marked) {
        var status = new BitWriter();
        IntStream.range(0, circuits).forEach(offset -> status.bits(marked.test(offset) ? 1 : 0, 1));
        return new RangeAndStatus(circuits - 1, status.toOctets());
    }

    public int circuits() {
        return range + 1;
    }

    public boolean hasStatusForEachCircuit() {
        return status.length() * Byte.SIZE >= circuits();
    }

    /** The offsets, within the range, whose status bit is set. */
    public List<Integer> marked() {
        return BitSet.valueOf(status.toArray()).stream()
                .filter(offset -> offset <= range)
                .boxed()
                .toList();
    }

    static RangeAndStatus decode(Octets content) {
        var reader = new BitReader(content);
        return new RangeAndStatus(reader.octet(), reader.rest());
    }

    @Override
    public Octets content() {
        return new BitWriter().octet(range).octets(status).toOctets();
    }

    @Override
    public String toString() {
        return "RangeAndStatus[" + circuits() + " circuits" + (status.length() == 0 ? "" : ", marked " + marked())
                + "]";
    }
}
