package org.openmgcf.mgcf.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberingPlanTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            49, +49 (30) 123-456,  +4930123456
            49, 030/123456,        +4930123456
            49, 0033123456789,     +33123456789
            49, 4930123456,        +4930123456
            49, 112,               112
            49, 4711,              4711
            49, '*21*030#',        '*21*030#'
            49, service,
            49, +,
            49, +0049,
            49, '',
            49, 1234567890123456789012345,
            1,  011442079460000,   +442079460000
            1,  1-212-555-0100,    +12125550100
            1,  911,               911
            7,  810442079460000,   +442079460000
            61, 000,               000
            39, 0612345678,        0612345678
            """)
    void readsNumbersAsTheyAreDialled(String countryCode, String dialled, String expected) {
        assertThat(NumberingPlan.of(countryCode)
                        .dialled(dialled)
                        .map(PhoneNumber::text)
                        .orElse(null))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"49,110,true", "49,+49112,true", "49,+4930112,false", "49,11880,false", "44,999,true", "1,911,true"})
    void knowsTheCountrysEmergencyNumbers(String countryCode, String number, boolean emergency) {
        assertThat(NumberingPlan.of(countryCode).isEmergency(new PhoneNumber(number)))
                .isEqualTo(emergency);
    }
}
