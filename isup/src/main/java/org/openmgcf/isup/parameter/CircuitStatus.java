package org.openmgcf.isup.parameter;

import org.openmgcf.isup.bits.BitField;

/** One circuit in a circuit state indicator (Q.763 3.14). */
public record CircuitStatus(int bits) {
    public static final CircuitStatus TRANSIENT = new CircuitStatus(0x00);
    public static final CircuitStatus UNEQUIPPED = new CircuitStatus(0x03);
    public static final CircuitStatus IDLE = new CircuitStatus(0x0C);

    private static final BitField<Blocked> MAINTENANCE_BLOCKING =
            BitField.inOrder("maintenance blocking", 0, 2, Blocked.class);
    private static final BitField<CallProcessing> CALL_PROCESSING =
            BitField.inOrder("call processing", 2, 2, CallProcessing.class);
    private static final BitField<Blocked> HARDWARE_BLOCKING =
            BitField.inOrder("hardware blocking", 4, 2, Blocked.class);

    /** The end that has blocked the circuit. */
    public enum Blocked {
        NO,
        LOCALLY,
        REMOTELY,
        LOCALLY_AND_REMOTELY
    }

    /** Bits DC. */
    public enum CallProcessing {
        TRANSIENT_OR_UNEQUIPPED,
        INCOMING_BUSY,
        OUTGOING_BUSY,
        IDLE
    }

    public Blocked maintenanceBlocking() {
        return MAINTENANCE_BLOCKING.read(bits);
    }

    public CircuitStatus withMaintenanceBlocking(Blocked value) {
        return new CircuitStatus(MAINTENANCE_BLOCKING.write(bits, value));
    }

    public CallProcessing callProcessing() {
        return CALL_PROCESSING.read(bits);
    }

    public CircuitStatus withCallProcessing(CallProcessing value) {
        return new CircuitStatus(CALL_PROCESSING.write(bits, value));
    }

    public Blocked hardwareBlocking() {
        return HARDWARE_BLOCKING.read(bits);
    }

    public CircuitStatus withHardwareBlocking(Blocked value) {
        return new CircuitStatus(HARDWARE_BLOCKING.write(bits, value));
    }

    @Override
    public String toString() {
        return BitField.describe("CircuitStatus", bits, MAINTENANCE_BLOCKING, CALL_PROCESSING, HARDWARE_BLOCKING);
    }
}
