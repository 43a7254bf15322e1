package org.openmgcf.mgcf.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openmgcf.media.Codec;
import org.openmgcf.testkit.Manual;

/** The tables of docs/interworking.md are the code's own. */
class InterworkingPageTest {
    private static List<String> documented(String heading) {
        return Manual.table("interworking.md", heading);
    }

    private static List<String> rowsOf(ProfileTable table) {
        return IntStream.range(0, 700)
                .mapToObj(key -> key
                        + Stream.of(CauseProfile.values())
                                .map(profile -> " "
                                        + table.find(profile, key)
                                                .map(String::valueOf)
                                                .orElse("-"))
                                .collect(Collectors.joining()))
                .filter(row -> !row.endsWith(" - - -"))
                .toList();
    }

    @Test
    void causeToStatus() {
        assertThat(documented("Cause to status")).isNotEmpty().isEqualTo(rowsOf(CauseTables.CAUSE_TO_STATUS));
    }

    @Test
    void statusToCause() {
        assertThat(documented("Status to cause")).isNotEmpty().isEqualTo(rowsOf(CauseTables.STATUS_TO_CAUSE));
    }

    @Test
    void categories() {
        assertThat(Categories.TABLE)
                .map(row -> row.category().code() + " " + row.cpc() + " "
                        + (row.language().isEmpty() ? "-" : row.language()))
                .isEqualTo(documented("Category"));
    }

    @Test
    void bearers() {
        assertThat(Stream.of(Codec.values()).map(InterworkingPageTest::bearerRow))
                .isEqualTo(documented("Bearers"));
    }

    private static String bearerRow(Codec codec) {
        List<String> contents = Bearer.of(codec).parameters(Bearer.lawOf(codec).orElse(Law.A)).stream()
                .map(parameter -> parameter.content().toString())
                .toList();
        return codec + " " + String.join(" ", contents) + (contents.size() == 2 ? " -" : "");
    }
}
