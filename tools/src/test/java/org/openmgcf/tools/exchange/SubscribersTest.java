package org.openmgcf.tools.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.ACM;
import static org.openmgcf.isup.message.MessageType.ANM;
import static org.openmgcf.isup.message.MessageType.CPG;
import static org.openmgcf.isup.message.MessageType.FAC;
import static org.openmgcf.isup.message.MessageType.GRA;
import static org.openmgcf.isup.message.MessageType.LOP;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.parameter.CallTransferNumber;
import org.openmgcf.isup.parameter.CallTransferReference;
import org.openmgcf.isup.parameter.LoopPreventionIndicators;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators;
import org.openmgcf.isup.parameter.NatureOfConnectionIndicators.ContinuityCheck;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.RedirectionNumber;

class SubscribersTest {
    private static final Duration RINGING = Duration.ofSeconds(3);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Bench gateway = new Bench(RINGING);

    @BeforeEach
    void circuitsAreInService() {
        gateway.bringIntoService();
    }

    @AfterEach
    void nothingIsLeft() {
        gateway.assertNothingIsLeft();
    }

    @ParameterizedTest
    @ValueSource(strings = {"30123456", "17", "3090909000", "3090909128", "30909090171"})
    void answersANumberThatIsNotReserved(String number) {
        answeredCall(number);
        gateway.releases(1, 16);

        assertThat(gateway.exchange.summary())
                .isEqualTo("placed 0, answered 0, failed 0; received 1, answered 1, failed 0; circuits not idle 0");
    }

    @ParameterizedTest
    @CsvSource({"3090909001, 1", "3090909017, 17", "90909021, 21", "3090909127, 127"})
    void releasesWithTheCauseThatTheNumberEndsIn(String number, int cause) {
        gateway.calls(number);

        assertThat(gateway.expectsRelease()).isEqualTo(cause);
        assertThat(gateway.exchange.summary()).contains("received 1, answered 0, failed 1 (cause " + cause + ": 1)");
    }

    @Test
    void ringsForEver() {
        gateway.calls("3090909200");
        gateway.expects(ACM);
        gateway.waits(Duration.ofHours(1));
        gateway.releases(1, 19);
    }

    @Test
    void doesNotAnswerACallerWhoHasGivenUp() {
        gateway.calls("30123456");
        gateway.expects(ACM);
        gateway.releases(1, 16);
    }

    @Test
    void answersThenHangsUp() {
        answeredCall("3090909201");
        gateway.waits(PAUSE);

        assertThat(gateway.expectsRelease()).isEqualTo(16);
    }

    @Test
    void answersThenHoldsThenRetrieves() {
        answeredCall("3090909202");
        gateway.waits(PAUSE);
        assertThat(gateway.expects(CPG).message().notifications()).containsExactly(Notification.REMOTE_HOLD);
        gateway.waits(PAUSE);
        assertThat(gateway.expects(CPG).message().notifications()).containsExactly(Notification.REMOTE_RETRIEVAL);
        gateway.releases(1, 16);
    }

    @Test
    void answersThenHoldsThenTransfers() {
        answeredCall("3090909203");
        gateway.waits(PAUSE);
        gateway.expects(CPG);
        gateway.waits(PAUSE);
        IsupMessage fac = gateway.expects(FAC).message();
        gateway.releases(1, 16);

        assertThat(fac.notifications()).containsExactly(Notification.CALL_TRANSFER_ACTIVE);
        assertThat(fac.require(CallTransferNumber.class).digits()).isEqualTo("3090909000");
    }

    @Test
    void divertsToANumberThatAnswers() {
        gateway.calls("3090909204");
        IsupMessage acm = gateway.expects(ACM).message();
        gateway.expects(CPG);
        gateway.waits(RINGING);
        gateway.expects(ANM);
        gateway.releases(1, 16);

        assertThat(acm.notifications()).containsExactly(Notification.CALL_IS_DIVERTING);
        assertThat(acm.require(RedirectionNumber.class).digits()).isEqualTo("3090909000");
    }

    @Test
    void ringsOnlyAfterTheContinuityThatTheIamAnnounced() {
        gateway.calls(
                "3090909200",
                NatureOfConnectionIndicators.NONE.withContinuityCheck(ContinuityCheck.PERFORMED_ON_PREVIOUS_CIRCUIT));
        gateway.waits(Duration.ofSeconds(5));
        gateway.sends(1, "05 01");
        gateway.expects(ACM);
        gateway.releases(1, 16);
    }

    @Test
    void answersLoopPreventionWithNoLoopAndTakesTransferNotices() {
        answeredCall("30123456");
        gateway.sends(1, "40 01 43 01 07 44 01 00 00");
        assertThat(gateway.expects(LOP).message().parameters())
                .contains(CallTransferReference.of(7), new LoopPreventionIndicators(0x03));
        gateway.sends(1, "33 01 33 01 01 2c 01 ea 00");
        gateway.sends(1, "2c 02 01 2c 01 f9 00");
        gateway.releases(1, 16);
    }

    @Test
    void takesCallsAgainAfterTheGatewayHasRestarted() {
        answeredCall("30123456");
        gateway.exchange.onPause(gateway.farEnd.gatewayPointCode());
        gateway.exchange.onResume(gateway.farEnd.gatewayPointCode());
        gateway.sends(1, "17 01 01 01");
        gateway.expects(GRA);
        answeredCall("30123456");
        gateway.releases(1, 16);

        assertThat(gateway.exchange.summary()).contains("received 2, answered 2, failed 1 (cause 41: 1)");
    }

    private void answeredCall(String number) {
        gateway.calls(number);
        gateway.expects(ACM);
        gateway.waits(RINGING);
        gateway.expects(ANM);
    }
}
