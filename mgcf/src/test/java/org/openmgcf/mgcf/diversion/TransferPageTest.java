package org.openmgcf.mgcf.diversion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openmgcf.testkit.Manual;

class TransferPageTest {
    @Test
    void documentedReasonsAreTheCodesOwn() {
        assertThat(Stream.of(DiversionReason.values())
                        .map(reason -> reason.cause + " " + reason.word + " " + reason.isup.code()))
                .isEqualTo(Manual.table("transfer.md", "Reasons"));
    }
}
