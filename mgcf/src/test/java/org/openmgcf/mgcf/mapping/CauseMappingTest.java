package org.openmgcf.mgcf.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.isup.parameter.CauseIndicators;
import org.openmgcf.sip.message.Headers;

class CauseMappingTest {
    private static CauseMapping of(CauseProfile profile) {
        return new CauseMapping(profile, Map.of(), Map.of());
    }

    @ParameterizedTest
    @CsvSource({
        "8283,     604, 500, 404",
        "8292,     480, 480, 408",
        "8095,     603, 480, 603",
        "8295,     403, 480, 403",
        "82a2,     503, 480, 503",
        "82a281,   486, 486, 503",
        "8288,     480, 480, 500",
        "82b1,     501, 500, 500",
        "82d1,     513, 500, 500",
        "82f0,     500, 480, 500"
    })
    void causeBecomesEachProfilesStatus(String indicators, int late, int early, int rfc3398) {
        assertThat(CauseProfile.values())
                .extracting(profile -> of(profile).statusFor(new CauseIndicators(Octets.hex(indicators))))
                .containsExactly(late, early, rfc3398);
    }

    @ParameterizedTest
    @CsvSource({"403, 8acf, 8aff, 8a95", "480, 8a94, 8a94, 8a92", "604, 8a82, 8a81, 8081", "499, 8aff, 8aff, 8a9f"})
    void statusBecomesEachProfilesCause(int status, String late, String early, String rfc3398) {
        assertThat(CauseProfile.values())
                .extracting(profile ->
                        of(profile).causeFor(status, Headers.NONE).content().toString())
                .containsExactly(late, early, rfc3398);
    }

    @Test
    void warningAboutTheBearerCountsInRfc3398() {
        assertThat(of(CauseProfile.RFC3398)
                        .causeFor(488, Headers.of("Warning", "305 ua \"Incompatible\""))
                        .cause()
                        .value())
                .isEqualTo(65);
    }

    @Test
    void earlyCancelIsCause31() {
        assertThat(of(CauseProfile.EARLY).causeForCancel(Headers.NONE).cause().value())
                .isEqualTo(31);
    }

    @Test
    void operatorsEntriesOverrideTheProfile() {
        var mapping = new CauseMapping(CauseProfile.LATE, Map.of(21, 486), Map.of(403, 21));
        assertThat(mapping.statusFor(new CauseIndicators(Octets.hex("8095")))).isEqualTo(486);
        assertThat(mapping.causeFor(403, Headers.NONE).cause().value()).isEqualTo(21);
    }
}
