package org.openmgcf.media.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.time.VirtualClock;

class TransactionsTest {
    private record Restart(String endpoint) {}

    private final Transactions<String> transactions =
            new Transactions<>(Environment.seeded(new VirtualClock(), 1), Duration.ofSeconds(3), sent -> {});

    @Test
    void anotherCommandWithTheSameIdIsNoDuplicate() {
        transactions.reply(1, new Restart("a"), Octets.hex("00"));

        assertThat(transactions.repeatReply(1, new Restart("a"))).isTrue();
        assertThat(transactions.repeatReply(1, new Restart("b"))).isFalse();
    }

    @Test
    void theOldestRepliesAreForgottenPastAMebibyte() {
        var command = new Restart("a");
        for (int id = 1; id <= 33; id++) {
            transactions.reply(id, command, Octets.copyOf(new byte[32_768]));
        }

        assertThat(transactions.repeatReply(1, command)).isFalse();
        assertThat(transactions.repeatReply(2, command)).isTrue();
    }
}
