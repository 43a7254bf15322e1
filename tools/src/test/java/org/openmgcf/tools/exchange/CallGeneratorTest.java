package org.openmgcf.tools.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RLC;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;

class CallGeneratorTest {
    private static final Duration INTERVAL = Duration.ofMillis(100);
    private static final Duration TALK = Duration.ofSeconds(2);
    private static final Duration A_MOMENT = Duration.ofMillis(10);

    private final Bench gateway = new Bench(Duration.ZERO);
    private final List<Boolean> verdicts = new ArrayList<>();

    @Test
    void beginsInServiceKeepsItsRateAndWaitsForAFreeCircuit() {
        place(3);
        gateway.waits(Duration.ofMinutes(1));
        gateway.bringIntoService();
        answerNextCall();
        gateway.waits(INTERVAL);
        answerNextCall();
        gateway.waits(TALK.minus(INTERVAL));
        gateway.expectsRelease();
        gateway.clock.advance(A_MOMENT);
        answerNextCall();
        gateway.clock.advance(TALK);
        gateway.expectsRelease();
        gateway.expectsRelease();
        gateway.clock.advance(A_MOMENT);

        assertThat(verdicts).containsExactly(true);
        assertThat(gateway.exchange.summary()).startsWith("placed 3, answered 3, failed 0;");
        gateway.assertNothingIsLeft();
    }

    @Test
    void failsIfACallIsRefused() {
        place(1);
        gateway.bringIntoService();
        gateway.releases(gateway.expects(IAM).cic().value(), 17);

        assertThat(verdicts).containsExactly(false);
        assertThat(gateway.exchange.summary()).startsWith("placed 1, answered 0, failed 1 (cause 17: 1);");
        gateway.assertNothingIsLeft();
    }

    @Test
    void failsIfAReleaseIsNotAcknowledged() {
        place(1);
        gateway.bringIntoService();
        answerNextCall();
        gateway.waits(TALK);
        gateway.expects(REL);
        gateway.clock.advance(Duration.ofSeconds(10));

        assertThat(verdicts).containsExactly(false);
        assertThat(gateway.exchange.summary()).endsWith("circuits not idle 1");
    }

    @Test
    void triesAgainWhenItsCircuitIsResetBeforeAnyReply() {
        place(1);
        gateway.bringIntoService();
        gateway.sends(gateway.expects(IAM).cic().value(), "12");
        gateway.expects(RLC);
        answerNextCall();
        gateway.waits(TALK);
        gateway.expectsRelease();
        gateway.clock.advance(A_MOMENT);

        assertThat(verdicts).containsExactly(true);
        assertThat(gateway.exchange.summary()).startsWith("placed 1, answered 1, failed 0;");
        gateway.assertNothingIsLeft();
    }

    private void place(int count) {
        var number = new Signals(NatureOfAddress.NATIONAL, "30123456");
        var plan = new CallGenerator.Plan(new Dialling(number, number, Optional.empty()), count, INTERVAL, TALK);
        new CallGenerator(gateway.clock, gateway.exchange, plan, verdicts::add).start();
    }

    private void answerNextCall() {
        gateway.sends(gateway.expects(IAM).cic().value(), "07 16 14 00");
    }
}
