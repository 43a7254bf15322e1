package org.openmgcf.sigtran.m3ua.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.testkit.Corpus;

class M3uaMessageTest {
    @Test
    void readsAndRewritesEveryMessageOfTheCorpus() throws M3uaException {
        List<Corpus.Row> rows = Corpus.table("sigtran.tsv");
        assertThat(rows).isNotEmpty();
        for (Corpus.Row row : rows) {
            Octets octets = Octets.copyOf(row.octets());
            M3uaMessage message = M3uaMessage.decode(octets);
            MessageType type = message.type();

            assertThat(List.of("" + type.messageClass(), "" + type.code(), type.name()))
                    .as("%s", row)
                    .containsExactly(row.get("class"), row.get("type"), row.get("name"));
            assertThat(message.encode()).as("%s", row).isEqualTo(octets);
        }
    }

    @Test
    void findsParametersInAnyOrderAndKeepsUnknownOnes() throws M3uaException {
        Octets octets = Octets.hex("01000101 0000002c 0210 0013 00000002 00000001 05020007 aabbcc00"
                + " 7777 0005 ee000000 0006 0008 ffffffff");

        M3uaMessage data = M3uaMessage.decode(octets);

        assertThat(ProtocolData.of(data)).isEqualTo(new ProtocolData(2, 1, 5, 2, 0, 7, Octets.hex("aabbcc")));
        assertThat(data.parameters().number(Tag.ROUTING_CONTEXT)).hasValue(0xFFFF_FFFFL);
        assertThat(data.parameters().list().get(1)).isEqualTo(new Parameter(0x7777, Octets.hex("ee")));
        assertThat(data.encode()).isEqualTo(octets);
    }

    @ParameterizedTest
    @CsvSource({"0000000d, ''", "0000000d, 000000", "00000010, 000000"})
    void acceptsALastPaddingThatIsUncountedOrAbsent(String length, String padding) throws M3uaException {
        M3uaMessage beat = M3uaMessage.decode(Octets.hex("01000303" + length + "0009 0005 ab" + padding));

        assertThat(beat.parameters().list()).containsExactly(Parameter.of(Tag.HEARTBEAT_DATA, Octets.hex("ab")));
    }

    @ParameterizedTest
    @CsvSource({
        "010003, PROTOCOL_ERROR",
        "02000301 00000008, INVALID_VERSION",
        "01000501 00000008, UNSUPPORTED_MESSAGE_CLASS",
        "01000307 00000008, UNSUPPORTED_MESSAGE_TYPE",
        "01000301 00000004, PROTOCOL_ERROR",
        "01000301 0000000c, PROTOCOL_ERROR",
        "01000301 ffffffff, PROTOCOL_ERROR",
        "01000301 00000008 00000000, PROTOCOL_ERROR",
        "01000301 0000000c 0004 0000, PARAMETER_FIELD_ERROR",
        "01000301 0000000c 0004 0008, PARAMETER_FIELD_ERROR",
        "01000301 0000000a 0004, PARAMETER_FIELD_ERROR",
        "01000301 00000010 0011 0006 00010000, PARAMETER_FIELD_ERROR",
        "01000101 00000010 0210 0008 00000001, PARAMETER_FIELD_ERROR",
        "01000101 00000008, MISSING_PARAMETER",
        "01000205 00000010 0012 0008 00000002, MISSING_PARAMETER",
        "01000901 00000014 0207 000c 020a 0008 00000001, MISSING_PARAMETER",
        "01000901 00000014 0207 000c 020a 0010 00000001, PARAMETER_FIELD_ERROR"
    })
    void namesTheErrorOfABadMessage(String hex, ErrorCode code) {
        assertThatExceptionOfType(M3uaException.class)
                .isThrownBy(() -> M3uaMessage.decode(Octets.hex(hex)))
                .extracting(M3uaException::code)
                .isEqualTo(code);
    }

    @Test
    void acceptsTheLongestMessageAndNoLonger() throws M3uaException {
        assertThat(M3uaMessage.decode(beatOf(8192)).type()).isEqualTo(MessageType.BEAT);
        assertThatExceptionOfType(M3uaException.class)
                .isThrownBy(() -> M3uaMessage.decode(beatOf(8196)))
                .withMessageContaining("limit of 8192");
    }

    private static Octets beatOf(int length) {
        return M3uaMessage.of(MessageType.BEAT)
                .with(Parameter.of(Tag.HEARTBEAT_DATA, Octets.copyOf(new byte[length - 12])))
                .encode();
    }
}
