package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitReader;
import org.openmgcf.isup.bits.BitWriter;
import org.openmgcf.isup.bits.CodePoint;

/** What a CPG reports (Q.763 3.21). */
public record EventInformation(int bits) implements Parameter {

    private static final BitField<CallEvent> EVENT = BitField.coded("event", 0, 7, CallEvent.class);
    private static final BitField<Boolean> PRESENTATION_RESTRICTED = BitField.flag("presentation restricted", 7);

    /** The event indicator. */
    public enum CallEvent implements CodePoint {
        ALERTING(1),
        PROGRESS(2),
        IN_BAND_INFORMATION(3),
        FORWARDED_ON_BUSY(4),
        FORWARDED_ON_NO_REPLY(5),
        FORWARDED_UNCONDITIONALLY(6),
        OTHER(UNNAMED);

        private final int code;

        CallEvent(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }

    public static EventInformation of(CallEvent event) {
        return new EventInformation(EVENT.write(0, event));
    }

    public CallEvent event() {
        return EVENT.read(bits);
    }

    public boolean presentationRestricted() {
        return PRESENTATION_RESTRICTED.read(bits);
    }

    public EventInformation withPresentationRestricted(boolean value) {
        return new EventInformation(PRESENTATION_RESTRICTED.write(bits, value));
    }

    static EventInformation decode(Octets content) {
        return new EventInformation(BitReader.whole(content, 1));
    }

    @Override
    public Octets content() {
        return BitWriter.whole(bits, 1);
    }

    @Override
    public String toString() {
        return BitField.describe("EventInformation", bits, EVENT, PRESENTATION_RESTRICTED);
    }
}
