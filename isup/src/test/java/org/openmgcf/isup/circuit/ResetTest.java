package org.openmgcf.isup.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.openmgcf.isup.circuit.Trunk.NORMAL;
import static org.openmgcf.isup.circuit.Trunk.cics;
import static org.openmgcf.isup.circuit.Trunk.gra;
import static org.openmgcf.isup.circuit.Trunk.grs;
import static org.openmgcf.isup.message.MessageType.CON;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.message.MessageType.RSC;
import static org.openmgcf.isup.message.MessageType.UBL;
import static org.openmgcf.isup.message.MessageType.UCIC;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.circuit.Release.Reason;
import org.openmgcf.isup.circuit.Trunk.User;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.MessageType;
import org.slf4j.LoggerFactory;

class ResetTest {
    private Trunk trunk = Trunk.inService();

    @AfterEach
    void nothingIsLeft() {
        trunk.assertNothingLeft();
    }

    @Test
    void startsWithGrsForRunsOfUpTo32AndRscForLoneCircuits() {
        trunk = new Trunk(Stream.of(Cic.range(1, 15), Cic.range(17, 49), cics(4095))
                .flatMap(List::stream)
                .toList());
        trunk.sentNothing();

        trunk.group.resume();

        assertThat(trunk.sent("GRS 1", "GRS 17", "RSC 49", "RSC 4095")).startsWith(grs(15), grs(32));
        assertThat(trunk.canSeize()).isFalse();
        trunk.receives(17, gra(32));
        assertThat(trunk.group.freeCircuits()).isEqualTo(32);
        trunk.receives(1, gra(15));
        trunk.receives(49, RLC);
        trunk.receives(4095, RLC);
    }

    @Test
    void bothEndsMayResetAtOnce() {
        trunk = new Trunk(cics(1, 2, 9));
        trunk.group.resume();

        trunk.receives(1, grs(2));
        trunk.receives(9, RSC);

        trunk.sent("GRS 1", "RSC 9", "GRA 1", "RLC 9");
        assertThat(trunk.canSeize()).isFalse();
        trunk.receives(1, gra(2));
        trunk.receives(9, RLC);
    }

    @Test
    void aFarEndThatStartsLateIsSentOurResetAgainAtOnce() {
        trunk = new Trunk(cics(1, 2));
        trunk.group.resume();
        trunk.clock.advance(Duration.ofSeconds(5));

        trunk.receives(1, grs(2));

        trunk.sent("GRS 1", "GRS 1", "GRA 1");
        trunk.receives(1, gra(2));
    }

    @ParameterizedTest
    @EnumSource(names = {"GRS", "RSC", "IAM"})
    void aFarEndThatStartsJustTooLateIsSentOurResetAgainAfterTwoSeconds(MessageType signOfLife) {
        trunk = new Trunk(cics(1, 2));
        trunk.group.resume();
        trunk.clock.advance(Duration.ofMillis(500));
        trunk.receives(1, signOfLife);
        trunk.takeSent();

        trunk.clock.advance(Duration.ofMillis(1499));
        trunk.sentNothing();
        trunk.clock.advance(Duration.ofMillis(1));

        trunk.sent("GRS 1");
        trunk.receives(1, gra(2));
    }

    @Test
    void aRepeatedResumeHasOurResetSentAgain() {
        trunk = new Trunk(cics(1, 2));
        trunk.group.resume();
        trunk.clock.advance(Duration.ofSeconds(5));

        trunk.group.resume();

        trunk.sent("GRS 1", "GRS 1");
        trunk.receives(1, gra(2));
    }

    @Test
    void aFarEndCannotFloodTheLogWithUcics() {
        var log = new ListAppender<ILoggingEvent>();
        var root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        log.start();
        root.addAppender(log);

        for (int round = 0; round < 100; round++) {
            trunk.receives(1, UCIC, RSC);
            trunk.sent("RLC 1");
        }

        root.detachAppender(log);
        assertThat(log.list).hasSizeBetween(1, 11);
    }

    @Test
    void resetsAreRepeatedQuicklyAndAfterTheAlarmSlowly() {
        trunk.group.reset(cics(1, 2, 4));
        trunk.clock.advance(Duration.ofSeconds(299));
        assertThat(trunk.takeSent()).hasSize(2 * 20);

        trunk.clock.advance(Duration.ofSeconds(301));

        trunk.sent("GRS 1", "RSC 4", "GRS 1", "RSC 4");
        trunk.receives(1, gra(2));
        trunk.receives(4, RLC);
    }

    @Test
    void onlyTheMatchingGraEndsAGroupReset() {
        trunk.group.reset(cics(1, 2, 3));
        trunk.group.reset(cics(2));
        trunk.receives(1, gra(2));
        trunk.receives(2, gra(3));
        trunk.receives(1, RLC);
        assertThat(trunk.group.freeCircuits()).isEqualTo(1);

        trunk.receives(1, gra(3, 1));

        assertThat(trunk.blocks(2)).containsExactly(Block.REMOTE_MAINTENANCE);
        trunk.receives(2, UBL);
        trunk.sent("GRS 1", "UBA 2");
    }

    @Test
    void ourResetEndsTheCall() {
        User user = trunk.calls(CON);
        trunk.group.reset(cics(1));

        user.wasReleased(Reason.RESET);
        trunk.sent("RSC 1");
        trunk.receives(1, RLC);
    }

    @Test
    void aGrsClearsItsCallsAndIsAcknowledgedBeforeTheRepeatAttempt() {
        User answered = trunk.calls(CON);
        User dialling = trunk.calls();
        dialling.afterRelease = trunk::seize;

        trunk.receives(1, grs(4));

        answered.wasReleased(Reason.RESET);
        dialling.wasReleased(Reason.REPEAT_ATTEMPT);
        trunk.sent("GRA 1", "IAM 1");
        trunk.receives(1, REL);
        trunk.sent("RLC 1");
    }

    @Test
    void aUserWhoReleasesFromAnotherCallsCallbackHearsNothingMore() {
        User first = trunk.calls(CON);
        User second = trunk.calls(CON);
        first.afterRelease = () -> second.call.release(NORMAL);

        trunk.receives(1, grs(2));

        assertThat(second.releases).isEmpty();
        trunk.sent("GRA 1");
    }

    @Test
    void aListenerThatThrowsCostsNoOtherCallItsCallback() {
        User first = trunk.calls(CON);
        User second = trunk.calls(CON);
        first.afterRelease = () -> {
            throw new IllegalStateException();
        };

        trunk.receives(1, grs(2));

        second.wasReleased(Reason.RESET);
        trunk.sent("GRA 1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 33})
    void aGrsWithARangeThatQ763ForbidsIsDiscarded(int circuits) {
        trunk.receives(1, grs(circuits));

        assertThat(trunk.environment.counters().get(Counter.ISUP_UNEXPECTED)).isEqualTo(1);
    }

    @Test
    void aUcicTakesOneCircuitOutOfAGroupResetUntilItIsResetAgain() {
        trunk.group.reset(Cic.range(1, 4));
        trunk.receives(1, UCIC);
        assertThat(trunk.sent("GRS 1", "GRS 2")).endsWith(grs(3));
        trunk.receives(2, gra(3));
        assertThat(trunk.state(1)).isEqualTo(CircuitState.UNEQUIPPED);

        trunk.group.reset(cics(1));

        trunk.sent("RSC 1");
        trunk.receives(1, RLC);
    }

    @Test
    void anOperatorsCommandForAForeignCicDoesNothing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trunk.group.reset(cics(1, 9)))
                .withMessage("pstn has no CIC 9");
    }
}
