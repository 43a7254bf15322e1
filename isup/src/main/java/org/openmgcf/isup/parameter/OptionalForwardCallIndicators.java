package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;

/** Requests for supplementary services in an IAM (Q.763 3.38). */
public record OptionalForwardCallIndicators(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final OptionalForwardCallIndicators NONE = new OptionalForwardCallIndicators(0);

    private static final BitField<ClosedUserGroupCall> CLOSED_USER_GROUP =
            BitField.inOrder("closed user group", 0, 2, ClosedUserGroupCall.class);
    private static final BitField<Boolean> SEGMENTED = BitField.flag("segmented", 2);
    private static final BitField<Boolean> CONNECTED_LINE_REQUESTED = BitField.flag("connected line requested", 7);

    /** Bits BA. */
    public enum ClosedUserGroupCall {
        NONE,
        SPARE,
        OUTGOING_ACCESS_ALLOWED,
        OUTGOING_ACCESS_NOT_ALLOWED
    }

    public ClosedUserGroupCall closedUserGroup() {
        return CLOSED_USER_GROUP.read(bits);
    }

    public OptionalForwardCallIndicators withClosedUserGroup(ClosedUserGroupCall value) {
        return new OptionalForwardCallIndicators(CLOSED_USER_GROUP.write(bits, value));
    }

    public boolean segmented() {
        return SEGMENTED.read(bits);
    }

    public OptionalForwardCallIndicators withSegmented(boolean value) {
        return new OptionalForwardCallIndicators(SEGMENTED.write(bits, value));
    }

    public boolean connectedLineRequested() {
        return CONNECTED_LINE_REQUESTED.read(bits);
    }

    public OptionalForwardCallIndicators withConnectedLineRequested(boolean value) {
        return new OptionalForwardCallIndicators(CONNECTED_LINE_REQUESTED.write(bits, value));
    }

    static OptionalForwardCallIndicators decode(Octets content) {
        return new OptionalForwardCallIndicators(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe(
                "OptionalForwardCallIndicators", bits, CLOSED_USER_GROUP, SEGMENTED, CONNECTED_LINE_REQUESTED);
    }
}
