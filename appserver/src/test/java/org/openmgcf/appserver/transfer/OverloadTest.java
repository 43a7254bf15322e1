package org.openmgcf.appserver.transfer;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.appserver.b2bua.Ending;
import org.openmgcf.appserver.ladder.Ladder;
import org.openmgcf.appserver.ladder.Line;
import org.openmgcf.appserver.ladder.Seen;
import org.openmgcf.core.observe.Counter;

class OverloadTest extends Ladder {
    @Test
    void newCallGets503UntilTheQueueHasDrained() {
        behind(100, () -> alice.calls(bob.uri()).expects(503).with("Retry-After", "1"));

        assertThat(count(Counter.CALLS_SHED)).isOne();
        hangUp(talk(alice, bob));
    }

    @ParameterizedTest
    @CsvSource({"tel:112, Subject: x", "urn:service:sos, Subject: x", "tel:+4930, Priority: psap-callback"})
    void emergencyCallPasses(String target, String header) {
        behind(100, () -> hangUp(answer(alice.calls(target, header), dave.rings(), dave.sdp())));

        assertThat(count(Counter.CALLS_SHED)).isZero();
    }

    @Test
    void callInProgressIsTransferredAndCleared() {
        Talk first = talk(bob, alice);
        behind(100, () -> {
            Seen refer = refer(first.callee(), first.caller(), carol.uri());
            Talk second = answer(bob.calls(refer.uriIn("Refer-To")), carol.rings(), carol.sdp());
            report(first.caller(), first.callee(), "200 OK");
            hangUp(first);
            hangUp(second);
        });

        assertThat(count(Counter.SERVER_TRANSFERS_COMPLETED)).isOne();
    }

    @Test
    void servedTransfereeFollowsItsReferAndMakesNoOtherCall() {
        Talk first = talk(alice, bob);
        behind(100, () -> {
            refer(first.callee(), first.caller(), carol.uri());
            alice.calls(dave.uri()).expects(503);
            hangUp(talk(alice, carol));
            report(first.caller(), first.callee(), "200 OK");
            hangUp(first);
        });
    }

    @Test
    void callThatIsCancelledWhileItWaitsIsRecordedAndNeverForwarded() {
        behind(10, () -> {
            Line line = alice.calls(bob.uri());
            line.cancels();
            line.expects(200);
            line.expects(487);
        });

        bob.expectsNothing();
        assertThat(ended)
                .map(Ended::ending)
                .containsExactly(new Ending(Ending.By.CALLER, 487, Optional.empty(), "CANCEL from the caller"));
    }

    /** The steps happen while so many other calls have waited for over 200 ms, because the one before them takes that long. */
    private void behind(int waiting, Runnable steps) {
        intake.add(false, () -> {
            clock.advance(ofMillis(201));
            steps.run();
        });
        IntStream.range(0, waiting).forEach(call -> intake.add(false, () -> {}));
        clock.advance(ofMillis(201));
    }
}
