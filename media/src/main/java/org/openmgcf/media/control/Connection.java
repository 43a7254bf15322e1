package org.openmgcf.media.control;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Environment;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Timer;
import org.openmgcf.media.Codec;
import org.openmgcf.media.LocalMedia;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.MediaConnection;
import org.openmgcf.media.MediaFormat;
import org.openmgcf.media.MediaStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a device, one command at a time, to what a call wants of one connection, and removes it in the end. */
final class Connection implements MediaConnection {
    private enum State {
        /** The circuit's previous connection is still being removed. */
        WAITING,
        CREATING,
        STEADY,
        CHANGING,
        /** It is over, but a command is outstanding. */
        CLOSING,
        DELETING,
        /** The device did not delete it, and will be asked again. */
        UNDELETED,
        GONE
    }

    private enum Extra {
        TONE,
        LOOP
    }

    private record Setup(Optional<MediaStream> stream, boolean tone, boolean loop) {
        static final Setup NONE = new Setup(Optional.empty(), false, false);
    }

    private static final Signal TURN = new Signal("turn");
    private static final Signal WISH = new Signal("wish");
    private static final Signal CLOSE = new Signal("close");
    private static final Signal DONE = new Signal("done");
    private static final Signal SETTLED = new Signal("settled");
    private static final Signal EXPIRY = new Signal("expiry");
    private static final Event<Runnable> AUDIT = new Event<>("audit");
    private static final Event<LocalMedia> CREATED = new Event<>("created");
    private static final Event<Refusal> FAILED = new Event<>("command failed");
    private static final Event<Refusal> LOST = new Event<>("lost");
    private static final Event<Refusal> ABANDON = new Event<>("abandon");

    private static final StateTable<Connection, State> TABLE = StateTable.of(State.class, table -> {
        table.in(State.WAITING)
                .timer(connection -> connection.circuit.link().responseTimeout().multipliedBy(2), EXPIRY)
                .on(TURN, State.CREATING, Connection::create)
                .on(CLOSE, State.GONE, Connection::leave)
                .on(EXPIRY, State.GONE, Connection::stopWaiting)
                .on(LOST, State.GONE, Connection::abandon);
        table.in(State.CREATING).on(CREATED, State.CHANGING, Connection::reportReady);
        table.in(State.CHANGING).on(DONE, Connection::step).go(SETTLED, State.STEADY);
        table.in(State.CREATING, State.CHANGING)
                .on(FAILED, State.DELETING, Connection::failAndDelete)
                .on(LOST, State.CLOSING, Connection::fail)
                .go(CLOSE, State.CLOSING);
        table.in(State.STEADY)
                .on(WISH, State.CHANGING, Connection::step)
                .on(AUDIT, State.CHANGING, Connection::sendAudit)
                .on(LOST, State.DELETING, Connection::failAndDelete)
                .on(CLOSE, State.DELETING, Connection::delete);
        table.in(State.CLOSING)
                .on(CREATED, State.DELETING, (connection, local) -> connection.delete())
                .on(FAILED, State.DELETING, (connection, refusal) -> connection.delete())
                .on(DONE, State.DELETING, Connection::delete)
                .on(SETTLED, State.DELETING, Connection::delete);
        table.in(State.DELETING)
                .on(DONE, State.GONE, Connection::leave)
                .on(
                        FAILED,
                        State.UNDELETED,
                        (connection, refusal) -> connection.circuit.onUndeleted(connection, refusal));
        table.in(State.UNDELETED)
                .timer(connection -> connection.circuit.link().heartbeatInterval(), EXPIRY)
                .on(EXPIRY, State.DELETING, Connection::delete);
        table.in(
                        State.WAITING,
                        State.CREATING,
                        State.STEADY,
                        State.CHANGING,
                        State.CLOSING,
                        State.DELETING,
                        State.UNDELETED)
                .on(ABANDON, State.GONE, Connection::abandon);
        table.in(State.values()).ignoreOthers();
    });

    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final int MAX_WAITING_KEYS = 32;

    private final Environment environment;
    private final Circuit circuit;
    private final DeviceConnection device;
    private final List<Codec> codecs;
    private final Duration birth;
    private final StateMachine<State> machine;

    /** What the device has agreed to start, and not yet to stop. */
    private final Set<Extra> running = EnumSet.noneOf(Extra.class);

    private @Nullable Listener listener;
    private Optional<LocalMedia> local = Optional.empty();
    private Setup wanted = Setup.NONE;
    private Setup sent = Setup.NONE;
    private Optional<MediaStream> wantedBearer = Optional.empty();
    private Optional<MediaStream> sentBearer = Optional.empty();
    private String keys = "";
    private Timer failureReport = Timer.NONE;

    Connection(
            Environment environment, Circuit circuit, DeviceConnection device, List<Codec> codecs, Listener listener) {
        this.environment = environment;
        this.circuit = circuit;
        this.device = device;
        this.codecs = List.copyOf(codecs);
        this.listener = listener;
        this.birth = environment.clock().elapsed();
        this.machine = TABLE.start(this, State.WAITING, environment.clock());
    }

    @Override
    public Optional<LocalMedia> local() {
        return local;
    }

    @Override
    public void join(MediaStream stream) {
        if (MediaDescription.canDescribe(stream)) {
            want(new Setup(Optional.of(stream), false, false));
        } else {
            onLost(new Refusal(
                    Failure.UNSUPPORTED, "the IP party's host or format has characters that no command can carry"));
        }
    }

    @Override
    public void joinBearer(MediaAddress remote, MediaFormat format) {
        MediaStream bearer = MediaStream.of(remote, format);
        if (MediaDescription.canDescribe(bearer)) {
            wantedBearer = Optional.of(bearer);
            machine.fire(WISH);
        } else {
            onLost(new Refusal(
                    Failure.UNSUPPORTED, "the bearer's host or format has characters that no command can carry"));
        }
    }

    @Override
    public void playDigit(char key) {
        if (keys.length() < MAX_WAITING_KEYS) {
            keys += key;
            machine.fire(WISH);
        }
    }

    @Override
    public void playRingingTone() {
        want(new Setup(wanted.stream().map(stream -> stream.limitedTo(true, false)), true, false));
    }

    @Override
    public void loopBack(boolean on) {
        want(new Setup(wanted.stream(), wanted.tone(), on));
    }

    @Override
    public void close() {
        listener = null;
        failureReport.cancel();
        machine.fire(CLOSE);
    }

    void takeTurn() {
        machine.fire(TURN);
    }

    /** Fails it, and deletes what the device has of it. */
    void onLost(Refusal why) {
        machine.fire(LOST, why);
    }

    /** Fails it, and leaves the rest to the circuit's clean-up. */
    void giveUp(Refusal why) {
        machine.fire(ABANDON, why);
    }

    void audit(Runnable ifLost) {
        machine.fire(AUDIT, ifLost);
    }

    boolean isSteady() {
        return machine.state() == State.STEADY;
    }

    Duration birth() {
        return birth;
    }

    DeviceConnection device() {
        return device;
    }

    private void want(Setup setup) {
        wanted = setup;
        machine.fire(WISH);
    }

    private void create() {
        device.reportDigitsTo((key, duration) -> {
            if (listener != null) {
                listener.onDigit(key, duration);
            }
        });
        device.create(codecs, media -> machine.fire(CREATED, media), this::onRefusal);
    }

    private void reportReady(LocalMedia media) {
        local = Optional.of(media);
        try {
            if (listener != null) {
                listener.onReady();
            }
        } catch (RuntimeException fault) {
            // With no command outstanding, nothing else would ever move this connection or free its circuit.
            LOG.error("Internal error in the call on {}", circuit, fault);
            onRefusal(new Refusal(Failure.REFUSED, "an internal error"));
            return;
        }
        step();
    }

    /** A loop or a tone ends before the stream changes, and starts after it. */
    private void step() {
        if (sent.loop() && !wanted.loop()) {
            setLoop(false);
        } else if (sent.tone() && !wanted.tone()) {
            setTone(false);
        } else if (!sentBearer.equals(wantedBearer)) {
            sentBearer = wantedBearer;
            device.joinBearer(sentBearer.orElseThrow(), this::onDone, this::onRefusal);
        } else if (!sent.stream().equals(wanted.stream())) {
            sent = new Setup(wanted.stream(), sent.tone(), sent.loop());
            device.join(sent.stream().orElseThrow(), this::onDone, this::onRefusal);
        } else if (wanted.tone() && !sent.tone()) {
            setTone(true);
        } else if (wanted.loop() && !sent.loop()) {
            setLoop(true);
        } else if (!keys.isEmpty()) {
            char key = keys.charAt(0);
            keys = keys.substring(1);
            device.playDigit(key, this::onDone);
        } else {
            machine.fire(SETTLED);
        }
    }

    private void setTone(boolean on) {
        sent = new Setup(sent.stream(), on, sent.loop());
        device.ring(on, () -> onSwitched(Extra.TONE, on), refusal -> onNotSwitched(Extra.TONE, refusal));
    }

    private void setLoop(boolean on) {
        sent = new Setup(sent.stream(), sent.tone(), on);
        device.loop(on, () -> onSwitched(Extra.LOOP, on), refusal -> onNotSwitched(Extra.LOOP, refusal));
    }

    private void onSwitched(Extra extra, boolean on) {
        if (on) {
            running.add(extra);
        } else {
            running.remove(extra);
        }
        onDone();
    }

    /** A call can do without a tone or a loop, but one that will not end takes the place of its audio. */
    private void onNotSwitched(Extra extra, Refusal refusal) {
        if (running.contains(extra)) {
            onRefusal(refusal);
        } else {
            onDone();
        }
    }

    private void sendAudit(Runnable ifLost) {
        device.audit(this::onDone, refusal -> {
            onRefusal(new Refusal(
                    Failure.REFUSED, "the device has lost the connection, perhaps by a restart: " + refusal.detail()));
            ifLost.run();
        });
    }

    private void onDone() {
        machine.fire(DONE);
    }

    private void onRefusal(Refusal refusal) {
        machine.fire(FAILED, refusal);
    }

    private void delete() {
        device.delete(this::onDone, this::onRefusal);
    }

    private void failAndDelete(Refusal refusal) {
        fail(refusal);
        delete();
    }

    private void stopWaiting() {
        abandon(new Refusal(Failure.TIMED_OUT, "the circuit's previous connection is still there"));
    }

    private void abandon(Refusal refusal) {
        device.abandon();
        fail(refusal);
        leave();
    }

    private void leave() {
        circuit.onGone(this);
    }

    // Through the clock, because a failure can come from within one of the call's own methods.
    private void fail(Refusal refusal) {
        Listener call = listener;
        listener = null;
        if (call != null) {
            environment.counters().increment(Counter.MEDIA_CONNECTIONS_FAILED);
            failureReport = environment.clock().schedule(Duration.ZERO, () -> {
                LOG.warn("{}: the connection on {} failed: {}", circuit.link().deviceName(), circuit, refusal.detail());
                call.onFailed(refusal.failure(), refusal.detail());
            });
        }
    }
}
