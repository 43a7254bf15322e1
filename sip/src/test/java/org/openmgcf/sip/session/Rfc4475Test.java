package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.header.CSeq;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipParser;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.testkit.Corpus;

/** The valid messages of RFC 4475 3.1.1. None may be taken for malformed. */
class Rfc4475Test extends UserAgentFixture {
    @ParameterizedTest
    @CsvSource({
        "01-wsinv, 481",
        "02-intmeth, 501",
        "03-esc01, 100",
        "04-escnull, 405",
        "05-esc02, 501",
        "06-lwsdisp, 200",
        "07-longreq, 100",
        "08-dblreq, 405",
        "09-semiuri, 200",
        "10-transports, 200",
        "11-mpart01, 405"
    })
    void answersEachRequestOnce(String name, int status) throws Exception {
        peer.sends(file(name));

        assertThat(peer.expects(status).headers().elements("Via"))
                .hasSameSizeAs(message(name).headers().elements("Via"));
        assertThat(count(Counter.SIP_MALFORMED)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12-unreason", "13-noreason"})
    void dropsEachResponseOnlyBecauseWeSentNoRequest(String name) throws IOException {
        peer.sends(file(name));

        assertThat(count(Counter.SIP_UNMATCHED)).isOne();
        assertThat(count(Counter.SIP_MALFORMED)).isZero();
    }

    @Test
    void readsTheValuesThatTheRfcPointsOut() throws Exception {
        SipMessage wsinv = message("01-wsinv");
        assertThat(wsinv.to().tag()).contains("1918181833n");
        assertThat(wsinv.from().displayName()).isEqualTo("J Rosenberg \\\"");
        assertThat(wsinv.cseq()).isEqualTo(new CSeq(9, "INVITE"));
        assertThat(wsinv.headers().number("Max-Forwards")).contains(68L);
        assertThat(user("03-esc01")).contains("sips:user@example.com");
        assertThat(message("03-esc01")
                        .headers()
                        .address("Contact")
                        .orElseThrow()
                        .uri()
                        .parameter("name"))
                .contains("value%41");
        assertThat(message("04-escnull").headers().addresses("Contact"))
                .hasSize(2)
                .doesNotHaveDuplicates();
        assertThat(message("05-esc02").headers().addresses("Contact")).hasSize(2);
        assertThat(message("08-dblreq").body()).isEqualTo(Body.NONE);
        assertThat(user("09-semiuri")).contains("user;par=u@example.net");
        assertThat(message("11-mpart01").body().part("text/plain")).contains(Body.of("text/plain", "Hello"));
        assertThat(((SipResponse) message("13-noreason")).phrase()).isEmpty();
    }

    private static Optional<String> user(String name) throws Exception {
        return ((SipUri) ((SipRequest) message(name)).uri()).user();
    }

    private static SipMessage message(String name) throws Exception {
        return SipParser.parse(file(name));
    }

    private static Octets file(String name) throws IOException {
        return Octets.copyOf(Files.readAllBytes(Corpus.path("sip/3.1.1." + name + ".dat")));
    }
}
