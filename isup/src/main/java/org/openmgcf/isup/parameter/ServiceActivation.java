package org.openmgcf.isup.parameter;

import java.util.stream.IntStream;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitWriter;

/** The supplementary services that a message invokes, one feature code to an octet (Q.763 3.49). */
public record ServiceActivation(Octets content) implements Parameter {
    private static final int CALL_TRANSFER_CODE = 1;

    public static final ServiceActivation CALL_TRANSFER = new ServiceActivation(BitWriter.whole(CALL_TRANSFER_CODE, 1));

    public boolean includesCallTransfer() {
        return IntStream.range(0, content.length()).anyMatch(index -> content.at(index) == CALL_TRANSFER_CODE);
    }

    @Override
    public String toString() {
        return "ServiceActivation[" + (equals(CALL_TRANSFER) ? "call transfer" : content) + "]";
    }
}
