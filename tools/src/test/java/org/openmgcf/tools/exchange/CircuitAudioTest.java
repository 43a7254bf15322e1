package org.openmgcf.tools.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.tools.audio.VirtualNetwork.port;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;
import org.openmgcf.tools.audio.G711;
import org.openmgcf.tools.audio.Handset;
import org.openmgcf.tools.audio.Hearing;

class CircuitAudioTest {

    // Q.763 3.13 and 3.43: hardware failure oriented, and a range of two circuits that are both meant.
    private static final String CGB = "18 01 01 02 01 03";
    private static final String CGU = "19 01 01 02 01 03";
    private static final Signals NUMBER = new Signals(NatureOfAddress.NATIONAL, "30123456");
    private static final Dialling DIALLING = new Dialling(NUMBER, NUMBER, Optional.empty());

    private final Bench bench = new Bench(Duration.ZERO);
    private Handset party;

    @BeforeEach
    void sendToTheFirstCircuit() throws IOException {
        bench.bringIntoService();
        party = new Handset(bench.environment, bench.network, port(6000), 600, G711.A_LAW, heard -> {});
        party.sendTo(port(40002));
    }

    @Test
    void sendsItsToneOnlyDuringACallAndReportsWhatItHears() {
        assertPartyHears(Hearing.NOTHING);
        answersCall();
        bench.releases(1, 16);
        assertNothingIsLeft();
        assertThat(bench.heard).containsExactly("1: 600 Hz", "1: nothing");
    }

    @Test
    void hardwareBlockingEndsTheCallsWithoutAReleaseUntilTheCircuitsAreUnblocked() {
        answersCall();
        bench.exchange.dial(DIALLING, Telephone.Observer.NONE).orElseThrow();
        bench.expects(MessageType.IAM);

        bench.sends(1, CGB);
        bench.expects(MessageType.CGBA);
        assertPartyHears(Hearing.NOTHING);
        assertThat(bench.exchange.circuitsNotIdle()).isZero();
        assertThat(bench.exchange.dial(DIALLING, Telephone.Observer.NONE)).isEmpty();

        bench.sends(1, CGU);
        bench.expects(MessageType.CGUA);
        answersCall();
        bench.exchange.dial(DIALLING, Telephone.Observer.NONE).orElseThrow().hangUp();
        bench.expects(MessageType.IAM);
        bench.expectsRelease();
        bench.releases(1, 16);
        assertNothingIsLeft();
    }

    private void answersCall() {
        bench.calls("30123456");
        bench.expects(MessageType.ACM);
        bench.expects(MessageType.ANM);
        assertPartyHears(Hearing.of(1000));
    }

    private void assertPartyHears(Hearing expected) {
        bench.clock.advance(Duration.ofSeconds(1));
        assertThat(party.hearing()).isEqualTo(expected);
    }

    private void assertNothingIsLeft() {
        assertPartyHears(Hearing.NOTHING);
        party.fallSilent();
        bench.clock.advance(Duration.ofSeconds(1));
        bench.assertNothingIsLeft();
    }
}
