package org.openmgcf.sigtran.mtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointCodeTest {
    @ParameterizedTest
    @CsvSource({"0, 0-0-0", "1, 0-0-1", "2067, 1-2-3", "16383, 7-255-7"})
    void readsANumberAndTheZoneAreaPointFormAlike(int number, String structured) {
        assertThat(PointCode.parse(structured)).isEqualTo(PointCode.parse("" + number));
        assertThat(new PointCode(number).zoneAreaPoint()).isEqualTo(structured);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "16384", "99999999999", "8-0-0", "0-256-0", "0-0-8", "1-2", "0.0.1", "one"})
    void saysHowToWriteAPointCode(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PointCode.parse(text))
                .withMessageContainingAll('"' + text + '"', "0 to 16383", "7-255-7");
    }
}
