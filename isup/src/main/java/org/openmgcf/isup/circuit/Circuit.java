package org.openmgcf.isup.circuit;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.core.fsm.StateTable;
import org.openmgcf.core.fsm.Trigger;
import org.openmgcf.core.time.Timer;
import org.openmgcf.isup.circuit.Release.Reason;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.InformationIndicators;

/** One circuit: its call, its blocks, and the actions of {@link CircuitTable}. */
final class Circuit {
    private static final StateTable<Circuit, CircuitState> TABLE = CircuitTable.build();
    private static final IsupMessage RSC = IsupMessage.of(MessageType.RSC);
    private static final Set<CircuitState> RESTING =
            EnumSet.of(CircuitState.UNKNOWN, CircuitState.IDLE, CircuitState.UNEQUIPPED);

    /** What the circuits of a group share. */
    record Group(
            CircuitGroupSettings settings,
            Signalling signalling,
            Requests requests,
            CircuitSelector selector,
            CircuitStore store,
            LocalBlocking localBlocking,
            CongestionControl congestion,
            IncomingCallHandler handler) {}

    private final Cic cic;
    private final Group group;
    private final Inbox inbox;
    private final StateMachine<CircuitState> machine;
    private Set<Block> blocks;
    private @Nullable CircuitCall call;
    private Requests.@Nullable Request request;
    private Timer t33 = Timer.NONE;

    Circuit(Cic cic, Condition condition, Group group) {
        this.cic = cic;
        this.group = group;
        inbox = new Inbox(this, group.signalling());
        blocks = condition.blocks();
        machine = TABLE.start(this, condition.state(), group.signalling());
    }

    Cic cic() {
        return cic;
    }

    Group group() {
        return group;
    }

    CircuitState state() {
        return machine.state();
    }

    Optional<CircuitCall> call() {
        return Optional.ofNullable(call);
    }

    boolean carries(CircuitCall handle) {
        return handle.equals(call);
    }

    boolean has(Block block) {
        return blocks.contains(block);
    }

    boolean hasUnsentRequest() {
        return request != null && request.isUnsent();
    }

    Condition condition() {
        return new Condition(state(), blocks);
    }

    /** Whether its {@link #condition} says all. */
    boolean isAtRest() {
        return RESTING.contains(state())
                && inbox.isEmpty()
                && !group.localBlocking().awaitsAcknowledgement(this);
    }

    void set(Block block, boolean blocked) {
        blocks = condition().with(block, blocked).blocks();
        updateAvailability();
    }

    void liftRemoteBlocks() {
        set(Block.REMOTE_MAINTENANCE, false);
        set(Block.REMOTE_HARDWARE, false);
    }

    void startLoop() {
        group.handler().onContinuityTestStarted(cic);
    }

    void endLoop() {
        group.handler().onContinuityTestEnded(cic);
    }

    void fire(Signal signal) {
        machine.fire(signal);
        updateAvailability();
    }

    <P> void fire(Event<P> event, P payload) {
        machine.fire(event, payload);
        updateAvailability();
    }

    /** For a reset or a hardware failure, after which the first half of a segmented message means nothing. */
    void interrupt(Signal signal) {
        inbox.clear();
        fire(signal);
    }

    void updateAvailability() {
        group.selector()
                .update(cic.value(), cic.value(), state() == CircuitState.IDLE && blocks.isEmpty() && inbox.isEmpty());
        group.store().touch(this);
    }

    void receive(IsupMessage message) {
        inbox.receive(message);
    }

    /** Takes a whole message that has passed the compatibility rules. */
    void process(IsupMessage message) {
        if (message.type() == MessageType.REL) {
            group.congestion().noteLevelIn(message);
        }
        boolean admitted = switch (message.type()) {
            case IAM -> admit(message);
            case RLC -> !hasUnsentRequest();
            default -> true;
        };
        if (admitted) {
            fire(CircuitTriggers.classify(message), message);
        }
    }

    /** Q.764 2.8.2.1, 2.8.2.3 and 2.9.1.4. A test call passes maintenance blocking and leaves it in place. */
    private boolean admit(IsupMessage iam) {
        boolean testCall =
                iam.require(CallingPartysCategory.class).category() == CallingPartysCategory.Category.TEST_CALL;
        if (!testCall) {
            liftRemoteBlocks();
        }
        if (has(Block.LOCAL_HARDWARE) || (has(Block.LOCAL_MAINTENANCE) && !testCall)) {
            group.signalling().unexpected(cic, "IAM on a blocked circuit");
            group.localBlocking().remind(List.of(this));
            return false;
        }
        if (state() == CircuitState.UNKNOWN && group.requests().canSend()) {
            fire(CircuitTriggers.IDLE_AT_FAR_END);
        }
        return state() != CircuitState.OUTGOING_AWAITING_ACM
                || !group.settings().controls(cic);
    }

    CircuitCall seize(IsupMessage iam, CallListener listener) {
        transmit(iam);
        CircuitCall outgoing = CircuitCall.outgoing(this, group.signalling(), listener);
        fire(CircuitTriggers.SEIZE, outgoing);
        return outgoing;
    }

    CircuitCall reserve(CallListener listener) {
        CircuitCall outgoing = CircuitCall.outgoing(this, group.signalling(), listener);
        fire(CircuitTriggers.RESERVE, outgoing);
        return outgoing;
    }

    void send(IsupMessage message) {
        transmit(message);
        switch (message.type()) {
            case IAM -> fire(CircuitTriggers.IAM_SENT);
            case SAM -> fire(CircuitTriggers.SAM_SENT);
            case ACM -> fire(CircuitTriggers.ACM_SENT);
            case ANM, CON -> fire(CircuitTriggers.ANSWER_SENT);
            case INR -> {
                t33.cancel();
                t33 = group.signalling().start(IsupTimer.T33, () -> fire(CircuitTriggers.T33_EXPIRED));
            }
            default -> {}
        }
    }

    void release(IsupMessage rel) {
        if (!group.settings().userPart().fits(rel)) {
            throw new IllegalArgumentException("REL of " + rel.length() + " octets is too long to send");
        }
        fire(CircuitTriggers.RELEASE, rel);
    }

    private void transmit(IsupMessage message) {
        Segmentation.split(message, group.settings().userPart())
                .forEach(segment -> group.signalling().send(cic, segment));
    }

    // The rest are the table's actions.

    Duration duration(IsupTimer timer) {
        return group.signalling().duration(timer);
    }

    void begin(CircuitCall outgoing) {
        call = outgoing;
    }

    void offer(IsupMessage iam) {
        CircuitCall incoming = CircuitCall.incoming(this, group.signalling());
        call = incoming;
        callBack(incoming, () -> incoming.offer(group.handler(), iam));
    }

    /** The loser of a dual seizure sends no REL: the far end has ignored its IAM. */
    void giveWay(IsupMessage iam) {
        end(Release.failure(Reason.REPEAT_ATTEMPT, "dual seizure"));
        offer(iam);
    }

    void reportProgress(IsupMessage message) {
        tell(listener -> listener.onProgress(message));
    }

    void reportAnswer(IsupMessage message) {
        tell(listener -> listener.onAnswer(message));
    }

    void report(IsupMessage message) {
        if (message.type() == MessageType.INF
                && !message.require(InformationIndicators.class).unsolicited()) {
            t33.cancel();
        }
        tell(listener -> listener.onMessage(message));
    }

    void released(IsupMessage rel) {
        end(Release.received(Reason.REL_RECEIVED, rel));
    }

    /** Ends the call, if there is one, and tells its user. */
    void end(Release release) {
        group.selector().setUncleared(cic, true);
        group.signalling().callBack(cic, () -> group.selector().setUncleared(cic, false), () -> {});
        tell(listener -> {
            if (release.reason() == Reason.REPEAT_ATTEMPT) {
                group.selector().avoiding(cic, () -> listener.onReleased(release));
            } else {
                listener.onReleased(release);
            }
        });
        forgetCall();
    }

    /** Ends the call at both ends. */
    void abandon(Release release) {
        end(release);
        requestRelease(IsupMessage.of(MessageType.REL, release.cause()));
    }

    void releaseAsIncompatible(CauseIndicators cause) {
        abandon(new Release(Reason.PROTOCOL_ERROR, cause, Optional.empty(), "compatibility instruction"));
    }

    void requestRelease(IsupMessage rel) {
        forgetCall();
        request = group.requests().start(cic, () -> group.congestion().withOwnLevel(rel), IsupTimer.T1);
    }

    void endWithReset(Release release) {
        end(release);
        requestReset();
    }

    void resetAlone() {
        endWithReset(Release.failure(Reason.RESET, "reset sent"));
    }

    void resetInGroup(Requests.Request grs) {
        end(Release.failure(Reason.RESET, "reset sent"));
        awaitReset(grs);
    }

    void requestReset() {
        awaitReset(group.requests().start(cic, () -> RSC, IsupTimer.T16, IsupTimer.T17));
    }

    void resetAfterT5() {
        group.signalling()
                .alarm(cic, "no RLC within T5; the circuit is out of service until its reset is acknowledged");
        awaitReset(group.requests().start(cic, () -> RSC, IsupTimer.T17));
    }

    /** The far end answers a reset by blocking anew whatever it has blocked. */
    private void awaitReset(Requests.Request reset) {
        stopRequest();
        request = reset;
        inbox.clear();
        liftRemoteBlocks();
    }

    /** Our reset has made the far end forget our blocks. */
    void resetAcknowledged() {
        stopRequest();
        group.localBlocking().remind(List.of(this));
    }

    void hurryRequest() {
        if (request != null) {
            request.hurry();
        }
    }

    void stopRequest() {
        if (request != null) {
            request.stop();
            request = null;
        }
    }

    void unexpected(Trigger message) {
        group.signalling().unexpected(cic, message + " in state " + state());
        machine.fire(CircuitTriggers.UNEXPECTED);
    }

    private void tell(Consumer<CallListener> news) {
        call().ifPresent(told -> callBack(told, () -> told.tell(news)));
    }

    /** A user that has failed may never end its call, so the call is released for it. */
    private void callBack(CircuitCall told, Runnable callback) {
        group.signalling().callBack(cic, callback, () -> {
            if (carries(told)) {
                fire(CircuitTriggers.USER_FAULT);
            }
        });
    }

    void forgetCall() {
        call = null;
        t33.cancel();
        t33 = Timer.NONE;
    }
}
