package org.openmgcf.isup.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.isup.message.MessageType.CFN;
import static org.openmgcf.isup.message.MessageType.CON;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.MessageType.REL;
import static org.openmgcf.isup.message.MessageType.RLC;
import static org.openmgcf.isup.message.Samples.sample;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.circuit.Release.Reason;
import org.openmgcf.isup.circuit.Trunk.User;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MalformedIsupException;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.isup.parameter.OpaqueBody;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterType;
import org.openmgcf.isup.parameter.RawParameter;
import org.openmgcf.testkit.Corpus;

class CompatibilityTest {
    private static final Parameter NATIONAL = new RawParameter(0xF4, Octets.hex("01"));

    private final Trunk trunk = Trunk.inService();

    @ParameterizedTest
    @CsvSource({
        "90, true, ''",
        "94, true, CFN 99 f4",
        "88, false, ''",
        "8c, false, CFN 110 f4",
        "82, false, REL 99 f4",
        "9e, false, REL 99 f4",
        "80, false, REL 99 f4",
        "a0, false, ''",
        "c0, true, ''",
        "e0, false, REL 99 f4",
        "1080, true, ''"
    })
    void obeysTheInstructionForAnUnrecognizedParameterOfAnIam(String instruction, boolean offered, String reply) {
        trunk.receives(1, instructed(sample(IAM), instruction));

        assertThat(trunk.offered)
                .hasSize(offered ? 1 : 0)
                .allMatch(user -> !user.heard.get(0).parameters().contains(NATIONAL));
        assertThat(replies()).isEqualTo(reply);
    }

    @ParameterizedTest
    @CsvSource({
        "01 38 01 98 00, ''",
        "01 38 01 8c 00, CFN 97 e7",
        "01 38 01 90 00, ''",
        "01 38 01 80 00, REL 97 e7",
        "01 38 01 9a 00, REL 97 e7",
        "00, CFN 97 e7",
        "ff ff, CFN 97 e7"
    })
    void obeysTheInstructionInAnUnrecognizedMessage(String body, String reply) {
        User user = trunk.calls(CON);

        trunk.receives(1, new IsupMessage(0xE7, List.of(new OpaqueBody(Octets.hex(body)))));

        assertThat(replies()).isEqualTo(reply);
        assertThat(user.releases)
                .map(Release::reason)
                .isEqualTo(reply.startsWith("REL") ? List.of(Reason.PROTOCOL_ERROR) : List.of());
    }

    @Test
    void aRelIsNeverDiscardedAndItsRlcCarriesTheNotification() {
        User user = trunk.calls(CON);

        trunk.receives(1, instructed(sample(REL), "8c"));

        assertThat(replies()).isEqualTo("RLC 99 f4");
        user.wasReleased(Reason.REL_RECEIVED);
        trunk.assertNothingLeft();
    }

    @Test
    void confusionIsNeverAnsweredWithConfusion() {
        trunk.receives(1, sample(CFN).with(NATIONAL));
        trunk.receives(1, sample(RLC).with(NATIONAL));

        trunk.assertNothingLeft();
    }

    @ParameterizedTest
    @CsvSource({"isup-003, CFN 99 f2", "isup-004, ''", "isup-018, ''", "isup-019, ''"})
    void realCallsWithNationalParametersGoOn(String id, String reply) throws MalformedIsupException {
        trunk.isCalled(
                1,
                IsupPacket.decode(Octets.copyOf(Corpus.row("isup.tsv", id).octets()))
                        .message());

        assertThat(replies()).isEqualTo(reply);
        assertThat(trunk.state(1)).isEqualTo(CircuitState.INCOMING_AWAITING_ACM);
    }

    private static IsupMessage instructed(IsupMessage message, String instruction) {
        return message.with(NATIONAL)
                .with(ParameterType.PARAMETER_COMPATIBILITY_INFORMATION.decode(Octets.hex("f4" + instruction)));
    }

    private String replies() {
        return trunk.takeSent().stream()
                .map(IsupPacket::message)
                .map(message -> {
                    CauseIndicators cause = message.require(CauseIndicators.class);
                    return message.type() + " " + cause.cause().value() + " " + cause.diagnostics();
                })
                .collect(Collectors.joining(", "));
    }
}
