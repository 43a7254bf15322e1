package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SippTransferIT extends Transfer {

    @Test
    void sippTransfersAfterConsultation() {
        Sipp carol = Sipp.answering(rig, "consulted-target.xml", layout.peer(), 1);
        Sipp alice = Sipp.calling(rig, "consulting-transferor.xml", layout.sip(), 1);
        String newCall = carol.awaitLogged();
        alice.awaitLogged();

        carol.cue(newCall);
        alice.awaitEveryCallSuccessful();
        assertCircuitOutlivedAlice();
        carol.cue(newCall);
        carol.awaitEveryCallSuccessful();

        assertNothingLeft();
        assertThat(exchange.received("CPG")).singleElement().asString().containsIgnoringCase("hold");
        assertThat(exchange.received("FAC")).satisfiesExactly(Transfer::saysAlerting, Transfer::saysActiveWithCarol);
    }

    @Test
    void sippReplacesADialog() {
        Sipp alice = Sipp.calling(rig, "is-hung-up-on.xml", layout.sip(), 1);

        Sipp carol = Sipp.calling(rig, "replacing-party.xml", layout.sip(), 1, "-key", "replaces", alice.awaitLogged());
        alice.awaitEveryCallSuccessful();
        carol.awaitLogged();
        assertCircuitOutlivedAlice();
        carol.cueEveryCall();
        carol.awaitEveryCallSuccessful();

        assertNothingLeft();
        assertThat(exchange.received("FAC")).satisfiesExactly(Transfer::saysActiveWithCarol);
    }
}
