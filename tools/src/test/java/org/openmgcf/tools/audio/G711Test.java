package org.openmgcf.tools.audio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G711Test {

    /** The extremes of G.711's tables 1 and 2, and values from Python's audioop. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            A_LAW,       0, 0xD5,      8
            A_LAW,      -1, 0x55,     -8
            A_LAW,    1000, 0xFA,   1008
            A_LAW,   32767, 0xAA,  32256
            A_LAW,  -32768, 0x2A, -32256
            MU_LAW,      0, 0xFF,      0
            MU_LAW,   1000, 0xCE,    988
            MU_LAW,  32767, 0x80,  32124
            MU_LAW, -32768, 0x00, -32124
            """)
    void compandsAsTheTablesSay(G711 law, int sample, int octet, int restored) {
        assertThat(law.encode(sample)).isEqualTo((byte) octet);
        assertThat(law.decode(octet)).isEqualTo(restored);
    }
}
