package org.openmgcf.isup.circuit;

import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CircuitGroupSupervisionType;

/** Why a circuit is blocked (Q.764 2.8.2). The two are set and lifted independently. */
public enum BlockingReason {
    /** Calls in progress go on. */
    MAINTENANCE,
    /** Calls in progress end at once, without REL. */
    HARDWARE_FAILURE;

    /** Empty for the codes that have no international meaning. */
    static Optional<BlockingReason> of(IsupMessage groupMessage) {
        return switch (groupMessage.require(CircuitGroupSupervisionType.class).reason()) {
            case MAINTENANCE -> Optional.of(MAINTENANCE);
            case HARDWARE_FAILURE -> Optional.of(HARDWARE_FAILURE);
            case NATIONAL_USE, SPARE -> Optional.empty();
        };
    }

    CircuitGroupSupervisionType parameter() {
        return CircuitGroupSupervisionType.of(
                this == MAINTENANCE
                        ? CircuitGroupSupervisionType.Reason.MAINTENANCE
                        : CircuitGroupSupervisionType.Reason.HARDWARE_FAILURE);
    }
}
