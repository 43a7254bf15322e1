package org.openmgcf.media.control;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            *@mgw; ds/1/2@mgw; true
            *@other; ds/1/2@mgw; false
            DS/*/2@MGW; ds/1/2@mgw; true
            ds/1; ds/1@mgw; true
            ds/1; ds/10; false
            ds/1; ds/1/2; false
            ds/e1-[9,1-6,2-3]/*; ds/e1-5/2; true
            ds/e1-[9,1-6,2-3]/*; ds/e1-7/2; false
            ds/[2-3]; ds/1; false
            ds/[1-3]; ds/x; false
            ds/1@[192.0.2.1]; ds/1@[192.0.2.1]; true
            """)
    void coversOnlyWhatItNames(String wildcard, String name, boolean covered) {
        assertThat(new Wildcard(wildcard).covers(name)).isEqualTo(covered);
    }
}
