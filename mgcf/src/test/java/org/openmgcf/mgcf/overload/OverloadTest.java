package org.openmgcf.mgcf.overload;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.CPG;
import static org.openmgcf.isup.message.MessageType.FAC;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.parameter.ParameterType.AUTOMATIC_CONGESTION_LEVEL;
import static org.openmgcf.isup.parameter.ParameterType.CALLING_PARTYS_CATEGORY;
import static org.openmgcf.mgcf.ladder.Isup.iam;
import static org.openmgcf.mgcf.ladder.Isup.parameter;
import static org.openmgcf.mgcf.ladder.Isup.rel;
import static org.openmgcf.mgcf.ladder.Isup.rlc;
import static org.openmgcf.mgcf.ladder.Sip.invite;
import static org.openmgcf.mgcf.ladder.Sip.request;
import static org.openmgcf.sip.message.Method.BYE;
import static org.openmgcf.sip.message.Method.OPTIONS;

import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.overload.Intake;
import org.openmgcf.mgcf.ladder.Ladder;
import org.openmgcf.mgcf.ladder.Phone;

class OverloadTest extends Ladder {
    @Test
    void newCallFromSipGets503() {
        whileOverloaded(() -> {
            Phone alice = ims.sends(invite(TELEPHONE));
            alice.expects(503).header("Retry-After", "1");
            assertThat(gateway.status().sip().dialogs()).isZero();
        });
        assertThat(count(Counter.CALLS_SHED)).isOne();
        assertThat(count(Counter.SIP_UNMATCHED)).as("its ACK").isZero();
        hangsUp(answeredCall(Origin.SIP));
    }

    @Test
    void lateCopyOfAShedInviteStartsNoCall() {
        String invite = """
                INVITE tel:+4930123456 SIP/2.0
                Via: SIP/2.0/UDP 127.0.0.1:5070;branch=z9hG4bK-late
                From: <tel:+4940111111>;tag=1
                To: <tel:+4930123456>
                Call-ID: call-0
                CSeq: 1 INVITE
                Contact: <sip:127.0.0.1:5070>

                """;
        Phone alice = ims.sends(request(OPTIONS));
        alice.expects(200);
        whileOverloaded(() -> ims.sendsText(invite));
        alice.expects(503);
        ims.sendsText(invite);
        pstn.expectsNothing();
    }

    @Test
    void newCallFromTheExchangeGetsCause42AndTheCongestionLevel() {
        whileOverloaded(() -> {
            pstn.calls(iam());
            pstn.expects(REL).cause(42).has(AUTOMATIC_CONGESTION_LEVEL, "01");
            pstn.sends(rlc());
        });
        clock.advance(ofSeconds(2));
        answeredCall(Origin.SIP).hangsUp();
        pstn.expects(REL).has(AUTOMATIC_CONGESTION_LEVEL);
        pstn.sends(rlc());
    }

    @Test
    void emergencyCallsPassBothWays() {
        whileOverloaded(() -> {
            Phone caller = ims.sends(invite("112"));
            pstn.expects(IAM);
            telephoneIsBusyFor(caller);
            pstn.calls(iam().with(parameter(CALLING_PARTYS_CATEGORY, "0b")));
            isBusy(ims.expectsInvite());
        });
    }

    @Test
    void callInProgressIsHeldTransferredAndCleared() {
        Phone alice = answeredCall(Origin.SIP);
        whileOverloaded(() -> {
            alice.reinvites("a=sendonly");
            pstn.expects(CPG);
            Phone carol = ims.sends(invite(TELEPHONE).with("Replaces: " + alice.replaces()));
            carol.expects(200);
            carol.acks();
            alice.accepts(BYE);
            pstn.expects(FAC);
            hangsUp(carol);
        });
    }

    @Test
    void callsThatEndWhileTheyWaitAreRecordedAndNeverStarted() {
        behind(10, () -> {
            ims.sends(invite(TELEPHONE)).cancels();
            pstn.calls(iam());
            pstn.sends(rel(16));
            pstn.expects(RLC);
        });
        assertThat(count(Counter.CALLS_SHED)).isZero();
        assertThat(count(Counter.CALLS_ATTEMPTED)).isEqualTo(2);
        assertThat(records)
                .map(record ->
                        record.origin() + " cleared by " + record.clearing().side())
                .containsExactly("sip cleared by sip", "isup cleared by isup");
    }

    @Test
    void fewCallsMayWaitForLong() {
        var caller = new AtomicReference<Phone>();
        behind(98, () -> caller.set(ims.sends(invite(TELEPHONE))));
        pstn.expects(IAM);
        telephoneIsBusyFor(caller.get());
    }

    private void whileOverloaded(Runnable steps) {
        behind(100, steps);
    }

    /** The steps happen while so many other calls have waited for over 200 ms, because the one before them takes that long. */
    private void behind(int waiting, Runnable steps) {
        Intake intake = gateway.context().intake();
        intake.add(false, () -> {
            clock.advance(ofMillis(201));
            steps.run();
        });
        for (int call = 0; call < waiting; call++) {
            intake.add(false, () -> {});
        }
        clock.advance(ofMillis(201));
    }
}
