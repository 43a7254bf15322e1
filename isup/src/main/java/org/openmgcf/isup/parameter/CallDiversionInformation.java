package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;
import org.openmgcf.isup.bits.CodePoint;

/** Why the call is diverted, and what the caller may be told (Q.763 3.6). */
public record CallDiversionInformation(int bits) implements Parameter {
    /** Every indicator zero: the value to build on. */
    public static final CallDiversionInformation NONE = new CallDiversionInformation(0);

    private static final BitField<NotificationOption> NOTIFICATION_OPTION =
            BitField.coded("notification option", 0, 3, NotificationOption.class);
    private static final BitField<RedirectingReason> REASON = BitField.coded("reason", 3, 4, RedirectingReason.class);

    /** The diverting user's subscription. */
    public enum NotificationOption implements CodePoint {
        UNKNOWN(0),
        NOT_ALLOWED(1),
        ALLOWED_WITH_NUMBER(2),
        ALLOWED_WITHOUT_NUMBER(3),
        OTHER(UNNAMED);

        private final int code;

        NotificationOption(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public NotificationOption notificationOption() {
        return NOTIFICATION_OPTION.read(bits);
    }

    public CallDiversionInformation withNotificationOption(NotificationOption value) {
        return new CallDiversionInformation(NOTIFICATION_OPTION.write(bits, value));
    }

    public RedirectingReason reason() {
        return REASON.read(bits);
    }

    public CallDiversionInformation withReason(RedirectingReason value) {
        return new CallDiversionInformation(REASON.write(bits, value));
    }

    static CallDiversionInformation decode(Octets content) {
        return new CallDiversionInformation(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("CallDiversionInformation", bits, NOTIFICATION_OPTION, REASON);
    }
}
