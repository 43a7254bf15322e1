package org.openmgcf.sigtran.m3ua;

import static org.openmgcf.sigtran.m3ua.ApplicationServer.State.ACTIVE;
import static org.openmgcf.sigtran.m3ua.ApplicationServer.State.DOWN;
import static org.openmgcf.sigtran.m3ua.ApplicationServer.State.INACTIVE;
import static org.openmgcf.sigtran.m3ua.ApplicationServer.State.PENDING;

import java.time.Duration;
import java.util.List;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sigtran.m3ua.codec.NotifyStatus;

/** The state that a listening link's ASPs have together (RFC 4666 4.3.2), and the NTFYs that tell them of it. */
final class ApplicationServer {
    private static final Duration RECOVERY_TIME = Duration.ofSeconds(2);

    /** The states of figure 4. */
    enum State {
        DOWN,
        INACTIVE,
        ACTIVE,
        PENDING
    }

    private static final Signal SOME_ACTIVE = new Signal("an ASP is active");
    private static final Signal SOME_UP = new Signal("an ASP is up, and none is active");
    private static final Signal NONE_UP = new Signal("no ASP is up");
    private static final Signal T_R = new Signal("T(r)");

    private static final StateTable<ApplicationServer, State> TABLE = StateTable.of(State.class, table -> {
        table.in(DOWN).on(SOME_UP, INACTIVE, ApplicationServer::announceToAll);
        table.in(DOWN, INACTIVE, PENDING).on(SOME_ACTIVE, ACTIVE, ApplicationServer::announceToAll);
        table.in(ACTIVE).on(SOME_UP, PENDING, ApplicationServer::announceToAll);
        // No traffic is queued while pending, so with no ASP left there is nothing to wait for.
        table.in(INACTIVE, ACTIVE, PENDING).go(NONE_UP, DOWN);
        table.in(PENDING).timer(server -> RECOVERY_TIME, T_R).on(T_R, INACTIVE, ApplicationServer::announceToAll);
        table.in(State.values()).ignoreOthers();
    });

    private final List<ServedAsp> asps;
    private final StateMachine<State> machine;

    /** @param asps a live view */
    ApplicationServer(List<ServedAsp> asps, Clock clock) {
        this.asps = asps;
        machine = TABLE.start(this, DOWN, clock);
    }

    void onAspChange() {
        if (asps.stream().anyMatch(asp -> asp.state() == ServedAsp.State.ACTIVE)) {
            machine.fire(SOME_ACTIVE);
        } else {
            machine.fire(asps.stream().anyMatch(ServedAsp::isUp) ? SOME_UP : NONE_UP);
        }
    }

    /** 4.3.4.5: an ASP that comes up is told the state, changed or not. */
    void onAspUp(ServedAsp asp) {
        if (machine.state() == DOWN) {
            onAspChange();
        } else {
            announceTo(asp);
        }
    }

    private void announceToAll() {
        asps.stream().filter(ServedAsp::isUp).forEach(this::announceTo);
    }

    private void announceTo(ServedAsp asp) {
        asp.sendNotify(
                switch (machine.state()) {
                    case DOWN, INACTIVE -> NotifyStatus.AS_INACTIVE;
                    case ACTIVE -> NotifyStatus.AS_ACTIVE;
                    case PENDING -> NotifyStatus.AS_PENDING;
                });
    }
}
