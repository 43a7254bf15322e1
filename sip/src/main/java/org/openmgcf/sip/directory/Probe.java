package org.openmgcf.sip.directory;

import java.time.Duration;
import java.util.function.Consumer;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.time.Clock;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.NoResponse;
import org.openmgcf.sip.transaction.ResponseListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks one endpoint with OPTIONS whether it can take calls. It counts as up until it has failed to say so. */
final class Probe implements ResponseListener {
    private enum State {
        UP,
        DOWN,
        STOPPED
    }

    private static final Logger LOG = LoggerFactory.getLogger(Probe.class);

    private static final Signal ANSWERED = new Signal("answered");
    private static final Event<String> FAILED = new Event<>("failed");
    private static final Signal STOP = new Signal("stop");

    private static final StateTable<Probe, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.UP).on(ANSWERED, Probe::pause).on(FAILED, State.DOWN, Probe::reportDown);
        table.in(State.DOWN).on(ANSWERED, State.UP, Probe::reportUp).on(FAILED, (probe, why) -> probe.pause());
        table.in(State.UP, State.DOWN).on(STOP, State.STOPPED, probe -> probe.pause.cancel());
        table.in(State.STOPPED).ignoreOthers();
    });

    private final String subject;
    private final Clock clock;
    private final Duration interval;
    private final Consumer<ResponseListener> sendOptions;
    private final StateMachine<State> machine;

    /** Not a state's timer, because it stands still while a request is open. */
    private Timer pause;

    /** @param subject the peer and endpoint, for the log */
    Probe(String subject, Clock clock, Duration interval, Consumer<ResponseListener> sendOptions) {
        this.subject = subject;
        this.clock = clock;
        this.interval = interval;
        this.sendOptions = sendOptions;
        this.machine = TABLE.start(this, State.UP, clock);
        this.pause = clock.schedule(Duration.ZERO, this::ask);
    }

    boolean isDown() {
        return machine.state() == State.DOWN;
    }

    void stop() {
        machine.fire(STOP);
    }

    @Override
    public void onResponse(SipResponse response) {
        if (response.status() == Status.SERVICE_UNAVAILABLE) {
            machine.fire(FAILED, "it answers OPTIONS with 503");
        } else if (!response.isProvisional()) {
            machine.fire(ANSWERED);
        }
    }

    @Override
    public void onNoResponse(NoResponse why) {
        machine.fire(FAILED, why == NoResponse.TIMEOUT ? "it does not answer OPTIONS" : "OPTIONS cannot be delivered");
    }

    private void ask() {
        sendOptions.accept(this);
    }

    private void pause() {
        pause = clock.schedule(interval, this::ask);
    }

    private void reportDown(String why) {
        LOG.warn("{} is down and gets no new calls: {}", subject, why);
        pause();
    }

    private void reportUp() {
        LOG.info("{} is up again", subject);
        pause();
    }
}
