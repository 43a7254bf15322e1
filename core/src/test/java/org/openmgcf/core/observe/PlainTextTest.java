package org.openmgcf.core.observe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainTextTest {
    @ParameterizedTest
    @CsvSource({"400, 400", "401, 401", "30000, 401"})
    void shortenedTextIsShownLikeTheWhole(int characters, int kept) {
        String telephone = Character.toString(0x1f4de);
        String text = telephone.repeat(characters);

        assertThat(PlainText.shortened(text)).isEqualTo(telephone.repeat(kept));
        assertThat(PlainText.of(PlainText.shortened(text))).isEqualTo(PlainText.of(text));
    }
}
