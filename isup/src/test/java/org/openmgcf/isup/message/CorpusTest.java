package org.openmgcf.isup.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.CalledPartyNumber;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.testkit.Corpus;

class CorpusTest {
    @TestFactory
    Stream<DynamicTest> everyMessageDecodesAsWiresharkReadsItAndEncodesBack() {
        return Corpus.table("isup.tsv").stream().map(row -> dynamicTest(row.toString(), () -> check(row)));
    }

    private static void check(Corpus.Row row) throws MalformedIsupException {
        IsupPacket packet = IsupPacket.decode(Octets.copyOf(row.octets()));
        IsupMessage message = packet.message();

        assertThat(message.type()).isNotEqualTo(MessageType.UNRECOGNIZED);
        assertThat(message.typeCode()).hasToString(row.get("type"));
        assertThat(message.find(CalledPartyNumber.class)
                        .map(CalledPartyNumber::signals)
                        .orElse("-"))
                .isEqualTo(row.get("called"));
        assertThat(message.find(CallingPartyNumber.class)
                        .map(CallingPartyNumber::signals)
                        .orElse("-"))
                .isEqualTo(row.get("calling"));
        assertThat(message.find(CauseIndicators.class)
                        .filter(CauseIndicators::isItuCoded)
                        .map(indicators -> Integer.toString(indicators.cause().value()))
                        .orElse("-"))
                .isEqualTo(row.get("cause"));
        // Wireshark does not look inside an SDM.
        assertThat(message.type() == MessageType.SDM ? "-" : codes(message)).isEqualTo(row.get("parameters"));
        assertThat(packet.encode()).hasToString(withoutTrailingOctets(row));
    }

    private static String codes(IsupMessage message) {
        String codes = message.parameters().stream()
                .map(parameter -> Integer.toString(parameter.code()))
                .collect(Collectors.joining(","));
        return codes.isEmpty() ? "-" : codes + (message.optionalParameters().isEmpty() ? "" : ",0");
    }

    private static String withoutTrailingOctets(Corpus.Row row) {
        var note = Pattern.compile("(\\d+) octets follow").matcher(row.get("note"));
        int trailing = note.find() ? Integer.parseInt(note.group(1)) : 0;
        return row.get("hex").substring(0, row.get("hex").length() - 2 * trailing);
    }
}
