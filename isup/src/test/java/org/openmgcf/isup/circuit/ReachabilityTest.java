package org.openmgcf.isup.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.circuit.Trunk.NORMAL;
import static org.openmgcf.isup.message.MessageType.ACM;
import static org.openmgcf.isup.message.MessageType.CON;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.message.MessageType.UPA;
import static org.openmgcf.isup.message.Samples.sample;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openmgcf.isup.circuit.Release.Reason;
import org.openmgcf.isup.circuit.Trunk.User;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.AutomaticCongestionLevel;
import org.openmgcf.isup.parameter.CallingPartysCategory;

class ReachabilityTest {
    private final Trunk trunk = Trunk.inService();

    @Test
    void answeredCallsSurviveAPauseAndTheOthersAreReleasedWhenItEnds() {
        User answered = trunk.calls(CON);
        User ringing = trunk.calls(ACM);
        User hangingUp = trunk.calls(CON);

        trunk.group.pause();
        hangingUp.call.release(NORMAL);
        trunk.clock.advance(Duration.ofSeconds(40));
        ringing.wasReleased(Reason.SIGNALLING_LOST);
        assertThat(trunk.canSeize()).isFalse();
        trunk.sentNothing();
        trunk.group.resume();
        trunk.group.resume();

        trunk.sent("REL 2", "REL 3");
        trunk.receives(2, RLC);
        trunk.receives(3, RLC);
        trunk.clears(answered);
        trunk.assertNothingLeft();
    }

    @Test
    void aReleaseThatOutlastsT5InAPauseBecomesAReset() {
        trunk.calls(ACM);
        trunk.group.pause();
        trunk.clock.advance(Duration.ofHours(1));
        trunk.group.resume();

        trunk.sent("RSC 1");
        trunk.receives(1, RLC);
        trunk.assertNothingLeft();
    }

    @Test
    void aLateAcknowledgementOfAnEarlierMessageDoesNotEndARequestThatIsStillHeld() {
        trunk.calls(CON).call.release(NORMAL);
        trunk.group.pause();
        trunk.group.reset(Trunk.cics(1));
        trunk.receives(1, RLC);

        trunk.group.resume();

        trunk.sent("REL 1", "RSC 1");
        trunk.receives(1, RLC);
        trunk.assertNothingLeft();
    }

    @Test
    void anUnavailableUserPartIsTestedUntilAnyMessageComes() {
        trunk.group.userPartUnavailable();
        trunk.group.userPartUnavailable();
        trunk.sent("UPT 1");
        assertThat(trunk.canSeize()).isFalse();
        trunk.waitFor(IsupTimer.T4);
        trunk.sent("UPT 1");

        trunk.receives(1, UPA);

        trunk.assertNothingLeft();
    }

    @Test
    void eachCongestionIndicationOutsideT29ShedsAQuarterOfTheCallsUntilT30() {
        trunk.group.congested();
        trunk.group.congested();
        assertThat(admittedOfEight(sample(IAM))).isEqualTo(6);
        trunk.waitFor(IsupTimer.T29);
        trunk.group.congested();
        assertThat(admittedOfEight(sample(IAM))).isEqualTo(4);

        trunk.waitFor(IsupTimer.T30);
        assertThat(admittedOfEight(sample(IAM))).isEqualTo(6);
        trunk.waitFor(IsupTimer.T30);
        assertThat(admittedOfEight(sample(IAM))).isEqualTo(8);
        trunk.assertNothingLeft();
    }

    @Test
    void aCongestionLevelInARelShedsCallsWithoutPriority() {
        trunk.receives(1, sample(REL).with(AutomaticCongestionLevel.of(2)));
        trunk.sent("RLC 1");

        assertThat(admittedOfEight(sample(IAM))).isEqualTo(2);
        assertThat(admittedOfEight(sample(IAM).with(CallingPartysCategory.of(CallingPartysCategory.Category.PRIORITY))))
                .isEqualTo(8);
        trunk.clock.advance(IsupTimer.T30.standard().multipliedBy(3));
        trunk.assertNothingLeft();
    }

    @Test
    void ourOwnCongestionLevelGoesInEveryRel() {
        trunk.group.setOwnCongestionLevel(1);
        trunk.isCalled(1).call.release(NORMAL);

        assertThat(trunk.sent("REL 1").get(0).find(AutomaticCongestionLevel.class))
                .contains(AutomaticCongestionLevel.of(1));
        trunk.receives(1, RLC);
        trunk.assertNothingLeft();
    }

    private int admittedOfEight(IsupMessage iam) {
        int admitted = 0;
        for (int attempt = 0; attempt < 8; attempt++) {
            if (trunk.group.seize(iam, new User()).isPresent()) {
                admitted++;
                trunk.receives(1, REL);
                trunk.sent("IAM 1", "RLC 1");
            }
        }
        return admitted;
    }
}
