package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;
import org.openmgcf.isup.bits.BitField;
import org.openmgcf.isup.bits.BitWriter;

/** Why a call ends or a message is refused, and where that was decided (Q.763 3.12, Q.850 2). */
public record CauseIndicators(Octets content) implements Parameter {
    private static final int LAST_OCTET = 0x80;
    private static final int CCBS_POSSIBLE = 1;
    private static final BitField<Location> LOCATION = BitField.coded("location", 0, 4, Location.class);
    private static final BitField<Integer> CODING_STANDARD = BitField.number("coding standard", 5, 2);

    public CauseIndicators {
        if (content.length() < 2 || content.length() <= causeIndex(content)) {
            throw new IllegalArgumentException("it has no cause value");
        }
    }

    public static CauseIndicators of(Cause cause, Location location) {
        return of(cause, location, Octets.EMPTY);
    }

    public static CauseIndicators of(Cause cause, Location location, Octets diagnostics) {
        return new CauseIndicators(new BitWriter()
                .octet(LOCATION.write(LAST_OCTET, location))
                .octet(LAST_OCTET | cause.value())
                .octets(diagnostics)
                .toOctets());
    }

    /** Octet 1a, the recommendation, comes before the cause if octet 1 is extended. */
    private static int causeIndex(Octets content) {
        return (content.at(0) & LAST_OCTET) == 0 ? 2 : 1;
    }

    public Cause cause() {
        return new Cause(content.at(causeIndex(content)) & ~LAST_OCTET);
    }

    public Location location() {
        return LOCATION.read(content.at(0));
    }

    /** False if the value is from an ISO, national or network-specific list in place of Q.850's. */
    public boolean isItuCoded() {
        return CODING_STANDARD.read(content.at(0)) == 0;
    }

    public Octets diagnostics() {
        return content.slice(causeIndex(content) + 1, content.length());
    }

    /** Whether the diagnostic of cause 17 or 34 offers completion of calls to a busy subscriber. */
    public boolean isCcbsPossible() {
        return (cause().equals(Cause.USER_BUSY) || cause().equals(Cause.NO_CIRCUIT_AVAILABLE))
                && diagnostics().length() > 0
                && (diagnostics().at(0) & ~LAST_OCTET) == CCBS_POSSIBLE;
    }

    @Override
    public String toString() {
        return "Cause[" + cause() + " at " + LOCATION.show(content.at(0))
                + (diagnostics().length() == 0 ? "" : ", diagnostics " + diagnostics()) + "]";
    }
}
