package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.parameter.CompatibilityInstruction.Action;

/** Instructions for an exchange that does not know this message's type (Q.763 3.33). */
public record MessageCompatibilityInformation(Octets content) implements Parameter {
    /** Discard the message silently, and keep the call. */
    public static final MessageCompatibilityInformation DISCARD_MESSAGE =
            new MessageCompatibilityInformation(Octets.hex("98"));

    private static final BitField<Boolean> RELEASE_CALL = BitField.flag("release call", 1);
    private static final BitField<Boolean> SEND_NOTIFICATION = BitField.flag("send notification", 2);
    private static final BitField<Boolean> DISCARD = BitField.flag("discard message", 3);
    private static final BitField<Boolean> DISCARD_IF_NOT_PASSED_ON = BitField.flag("discard if not passed on", 4);

    public MessageCompatibilityInformation {
        if (content.length() == 0) {
            throw new IllegalArgumentException("it has no instruction indicators");
        }
    }

    public CompatibilityInstruction atEndNode() {
        int bits = content.at(0);
        boolean discard = !RELEASE_CALL.read(bits) && (DISCARD.read(bits) || DISCARD_IF_NOT_PASSED_ON.read(bits));
        return new CompatibilityInstruction(
                discard ? Action.DISCARD_MESSAGE : Action.RELEASE_CALL, SEND_NOTIFICATION.read(bits));
    }

    @Override
    public String toString() {
        return BitField.describe(
                "MessageCompatibility",
                content.at(0),
                RELEASE_CALL,
                SEND_NOTIFICATION,
                DISCARD,
                DISCARD_IF_NOT_PASSED_ON);
    }
}
