package org.openmgcf.isup.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.circuit.Trunk.NORMAL;
import static org.openmgcf.isup.circuit.Trunk.iamWithCheck;
import static org.openmgcf.isup.circuit.Trunk.rel;
import static org.openmgcf.isup.message.MessageType.ACM;
import static org.openmgcf.isup.message.MessageType.ANM;
import static org.openmgcf.isup.message.MessageType.CCR;
import static org.openmgcf.isup.message.MessageType.CON;
import static org.openmgcf.isup.message.MessageType.COT;
import static org.openmgcf.isup.message.MessageType.CPG;
import static org.openmgcf.isup.message.MessageType.FAC;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.INF;
import static org.openmgcf.isup.message.MessageType.INR;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RES;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.message.MessageType.SAM;
import static org.openmgcf.isup.message.MessageType.SUS;
import static org.openmgcf.isup.message.Samples.sample;

import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openmgcf.isup.circuit.CircuitCall.Phase;
import org.openmgcf.isup.circuit.Release.Reason;
import org.openmgcf.isup.circuit.Trunk.User;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.isup.parameter.ContinuityIndicators;
import org.openmgcf.isup.parameter.InformationIndicators;
import org.openmgcf.isup.parameter.SuspendResumeIndicators;

class BasicCallTest {
    private final Trunk trunk = Trunk.inService();

    @AfterEach
    void nothingIsLeft() {
        trunk.assertNothingLeft();
    }

    @Test
    void anOutgoingCallRingsIsAnsweredAndIsReleasedByUs() {
        User user = trunk.calls();
        assertThat(user.call.phase()).isEqualTo(Phase.AWAITING_ACM);
        trunk.receives(1, ACM, CPG);
        assertThat(user.call.phase()).isEqualTo(Phase.ADDRESS_COMPLETE);
        trunk.receives(1, ANM, FAC);
        assertThat(user.call.phase()).isEqualTo(Phase.ANSWERED);
        assertThat(trunk.clock.pendingTimers()).isZero();

        user.call.release(NORMAL);
        trunk.sentRel(1, Cause.NORMAL_CLEARING);
        trunk.receives(1, RLC);

        assertThat(user.heardTypes()).containsExactly(ACM, CPG, ANM, FAC);
        assertThat(user.releases).isEmpty();
    }

    @Test
    void anIncomingCallIsAnsweredAndIsReleasedByTheFarEnd() {
        User user = trunk.isCalled(3);
        trunk.receives(3, SAM);
        Stream.of(ACM, CPG, ANM).forEach(type -> user.call.send(sample(type)));
        trunk.sent("ACM 3", "CPG 3", "ANM 3");

        trunk.receives(3, rel(Cause.USER_BUSY));

        trunk.sent("RLC 3");
        assertThat(user.heardTypes()).containsExactly(IAM, SAM);
        assertThat(user.wasReleased(Reason.REL_RECEIVED).cause().cause()).isEqualTo(Cause.USER_BUSY);
        assertThat(user.releases.get(0).message()).contains(rel(Cause.USER_BUSY));
    }

    @Test
    void theHandlerSeesTheEffectOfWhatItSendsAtOnce() {
        trunk.onOffer = call -> {
            call.send(sample(CON));
            assertThat(call.phase()).isEqualTo(Phase.ANSWERED);
            call.release(NORMAL);
            assertThat(call.phase()).isEqualTo(Phase.OVER);
        };
        User user = trunk.isCalled(1);

        trunk.sent("CON 1", "REL 1");
        trunk.receives(1, RLC);
        assertThat(user.releases).isEmpty();
    }

    @Test
    void aHandlerThatThrowsDoesNotStrandTheCircuit() {
        trunk.onOffer = call -> {
            throw new IllegalStateException();
        };

        trunk.receives(1, IAM);

        trunk.sentRel(1, Cause.TEMPORARY_FAILURE);
        trunk.receives(1, RLC);
    }

    @Test
    void aListenerThatThrowsLosesItsOwnCallAndHearsSo() {
        User other = trunk.calls(CON);
        var releases = new ArrayList<Release.Reason>();
        trunk.group.seize(sample(IAM), new CallListener() {
            @Override
            public void onAnswer(IsupMessage message) {
                throw new IllegalStateException();
            }

            @Override
            public void onReleased(Release release) {
                releases.add(release.reason());
            }
        });
        trunk.sent("IAM 2");

        trunk.receives(2, CON);

        trunk.sentRel(2, Cause.TEMPORARY_FAILURE);
        assertThat(releases).containsExactly(Release.Reason.PROTOCOL_ERROR);
        trunk.receives(2, RLC);
        trunk.clears(other);
    }

    @Test
    void anOldHandleCannotTouchTheCircuitsNextCall() {
        User old = trunk.calls(CON);
        trunk.clears(old);
        User next = trunk.calls(CON);

        assertThat(old.call.send(sample(FAC))).isFalse();
        old.call.release(NORMAL);

        trunk.sentNothing();
        assertThat(next.call.cic()).isEqualTo(old.call.cic());
        trunk.clears(next);
    }

    @ParameterizedTest
    @EnumSource(names = {"IAM", "SAM", "ANM", "CPG", "SUS", "COT", "REL", "RLC", "RSC", "BLO", "SGM"})
    void aMessageThatTheCallsStateForbidsIsNotSent(MessageType type) {
        User user = trunk.isCalled(1);

        assertThat(user.call.send(sample(type))).isFalse();
        trunk.clears(user);
    }

    @Test
    void t7RunsFromTheLatestAddressMessage() {
        User user = trunk.calls();
        trunk.clock.advance(Duration.ofSeconds(29));
        user.call.send(sample(SAM));
        trunk.clock.advance(Duration.ofSeconds(29));
        trunk.sent("SAM 1");

        trunk.clock.advance(Duration.ofSeconds(1));

        trunk.sentRel(1, Cause.RECOVERY_ON_TIMER_EXPIRY);
        user.wasReleased(Reason.T7_EXPIRED);
        trunk.receives(1, RLC);
    }

    @Test
    void nothingClearsARingingCallBeforeT9() {
        User user = trunk.calls(ACM);
        trunk.clock.advance(Duration.ofSeconds(119));
        trunk.receives(1, CPG);
        trunk.sentNothing();

        trunk.clock.advance(Duration.ofSeconds(1));

        trunk.sentRel(1, Cause.NO_ANSWER);
        user.wasReleased(Reason.T9_EXPIRED);
        trunk.receives(1, RLC);
    }

    @Test
    void anUnacknowledgedRelIsRepeatedUntilT5AndThenTheCircuitIsResetSlowly() {
        trunk.calls(CON).call.release(NORMAL);
        trunk.clock.advance(Duration.ofSeconds(299));
        assertThat(trunk.takeSent())
                .hasSize(20)
                .allMatch(packet -> packet.message().type() == REL);

        trunk.clock.advance(Duration.ofSeconds(1));
        trunk.sent("RSC 1");
        trunk.waitFor(IsupTimer.T17);
        trunk.sent("RSC 1");
        trunk.receives(1, RLC);
    }

    @Test
    void messagesThatCrossOurRelAreIgnoredAndTheCircuitIsIdleOnlyAfterRlc() {
        User user = trunk.calls();
        user.call.release(NORMAL);

        trunk.receives(1, ACM, ANM, REL);

        trunk.sent("REL 1", "RLC 1");
        assertThat(trunk.state(1)).isEqualTo(CircuitState.RELEASING);
        assertThat(user.heard).isEmpty();
        assertThat(user.releases).isEmpty();
        trunk.receives(1, RLC);
    }

    @Test
    void onDualSeizureWeGiveUpACircuitThatWeDoNotControlAndKeepOneThatWeDo() {
        User odd = trunk.calls();
        User even = trunk.calls();

        User incoming = trunk.isCalled(1);
        trunk.receives(2, IAM, ACM);

        trunk.sentNothing();
        assertThat(odd.wasReleased(Reason.REPEAT_ATTEMPT).detail()).isEqualTo("dual seizure");
        assertThat(even.heardTypes()).containsExactly(ACM);
        assertThat(trunk.offered).containsExactly(incoming);
        trunk.clears(incoming, even);
    }

    @Test
    void theRepeatAttemptAfterCause44TakesAnotherCircuit() {
        User user = trunk.calls();
        user.afterRelease = trunk::seize;

        trunk.receives(1, rel(Cause.REQUESTED_CIRCUIT_NOT_AVAILABLE));

        user.wasReleased(Reason.REPEAT_ATTEMPT);
        trunk.sent("RLC 1", "IAM 2");
        trunk.receives(2, REL);
        trunk.sent("RLC 2");
    }

    @Test
    void cause44AfterAcmIsAnOrdinaryRelease() {
        User user = trunk.calls(ACM);
        trunk.receives(1, rel(Cause.REQUESTED_CIRCUIT_NOT_AVAILABLE));

        user.wasReleased(Reason.REL_RECEIVED);
        trunk.sent("RLC 1");
    }

    @Test
    void aNetworkSuspensionLastsUntilResOrT6() {
        User user = trunk.calls(CON, SUS, RES);
        assertThat(trunk.clock.pendingTimers()).isZero();
        trunk.receives(1, SUS);
        trunk.receives(1, IsupMessage.of(RES, SuspendResumeIndicators.SUBSCRIBER));

        trunk.waitFor(IsupTimer.T6);

        assertThat(user.heardTypes()).containsExactly(CON, SUS, RES, SUS);
        assertThat(user.wasReleased(Reason.OTHER_TIMER_EXPIRED).detail()).isEqualTo("T6 expired");
        trunk.sentRel(1, Cause.RECOVERY_ON_TIMER_EXPIRY);
        trunk.receives(1, RLC);
    }

    @Test
    void aUsersSuspensionLastsUntilT2() {
        User user = trunk.calls(CON);
        trunk.receives(1, IsupMessage.of(SUS, SuspendResumeIndicators.SUBSCRIBER));
        trunk.clock.advance(Duration.ofSeconds(179));
        trunk.sentNothing();

        trunk.clock.advance(Duration.ofSeconds(1));

        user.wasReleased(Reason.OTHER_TIMER_EXPIRED);
        trunk.sent("REL 1");
        trunk.receives(1, RLC);
    }

    @Test
    void onlyASolicitedInfStopsT33() {
        User informed = trunk.isCalled(1);
        User uninformed = trunk.isCalled(2);
        informed.call.send(sample(INR));
        uninformed.call.send(sample(INR));
        trunk.receives(1, INF);
        trunk.receives(2, IsupMessage.of(INF, InformationIndicators.NONE.withUnsolicited(true)));

        trunk.waitFor(IsupTimer.T33);

        trunk.sent("INR 1", "INR 2", "REL 2");
        uninformed.wasReleased(Reason.OTHER_TIMER_EXPIRED);
        trunk.receives(2, RLC);
        trunk.clears(informed);
    }

    @Test
    void noAcmGoesBackBeforeTheAnnouncedCot() {
        User user = trunk.isCalled(1, iamWithCheck());
        assertThat(user.call.awaitsContinuity()).isTrue();
        assertThat(user.call.send(sample(ACM))).isFalse();

        trunk.receives(1, COT);

        assertThat(user.heardTypes()).containsExactly(IAM, COT);
        assertThat(user.call.send(sample(ACM))).isTrue();
        trunk.sent("ACM 1");
        trunk.clears(user);
    }

    @Test
    void aCallWhoseCotNeverComesIsReleasedAtT8() {
        User user = trunk.isCalled(1, iamWithCheck());
        trunk.waitFor(IsupTimer.T8);

        user.wasReleased(Reason.OTHER_TIMER_EXPIRED);
        trunk.sentRel(1, Cause.TEMPORARY_FAILURE);
        trunk.receives(1, RLC);
    }

    @Test
    void aFailedCheckKeepsTheCircuitOutOfUseUntilARecheckEndsInRel() {
        IsupMessage failure = IsupMessage.of(COT, ContinuityIndicators.FAILURE);
        User user = trunk.isCalled(1, iamWithCheck());
        trunk.receives(1, failure);
        user.wasReleased(Reason.CONTINUITY_FAILURE);
        trunk.receives(1, CCR);
        trunk.receives(1, failure);
        assertThat(trunk.group.freeCircuits()).isEqualTo(3);

        trunk.receives(1, CCR, REL);

        trunk.sent("RLC 1");
    }

    @Test
    void aRecheckThatNeverComesOrNeverEndsLeadsToAReset() {
        trunk.isCalled(1, iamWithCheck());
        trunk.receives(1, IsupMessage.of(COT, ContinuityIndicators.FAILURE));
        trunk.receives(2, CCR);

        trunk.waitFor(IsupTimer.T36);
        trunk.sent("RSC 2");
        trunk.receives(2, RLC);
        trunk.clock.advance(IsupTimer.T27.standard().minus(IsupTimer.T36.standard()));
        trunk.sent("RSC 1");
        trunk.receives(1, RLC);
    }
}
