package org.openmgcf.sip.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Privacy;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.header.Replaces;
import org.openmgcf.sip.header.TargetDialog;
import org.openmgcf.sip.header.TelUri;

class SipParserTest {
    private static final String INVITE = """
            INVITE sip:+4930123@gw.example;user=phone SIP/2.0
            v: SIP/2.0/UDP 192.0.2.1:5070;branch=z9hG4bK1;rport, SIP/2.0/TCP [2001:db8::1]
            f: "A, B" <sip:a@ims.example>;tag=1
            t: <tel:+4930123>
            i: call@192.0.2.1
            CSeq: 7 INVITE
            b: <sip:referrer@ims.example>
            Privacy: id, header
            Date: yesterday
            Contact: <<<
            no colon here
            P-Asserted-Identity: "X, Y" <sip:+1@ims.example?Privacy=history>, broken,
              <tel:+1>
            Reason: SIP;cause=200, Q.850;cause=16;text="a, b"
            c: multipart/mixed;boundary="b 1"

            --b 1
            Content-Disposition: signal
            Content-Type: application/ISUP;version=itu-t92+

            \0\u00ff

            --b 1x
            --b 1
            content-type: application/sdp

            v=0

            --b 1--
            """.replace("\n", "\r\n");

    @Test
    void readsWhatItNeedsAndIsNotFailedByTheRest() throws MalformedSipException {
        Headers headers = parse(INVITE).headers();

        assertThat(headers.address("Referred-By").orElseThrow()).hasToString("<sip:referrer@ims.example>");
        assertThat(headers.privacy()).containsExactlyInAnyOrder(Privacy.ID, Privacy.HEADER);
        assertThat(headers.address("m")).isEmpty();
        assertThat(headers.addresses("p-asserted-identity"))
                .extracting(NameAddress::displayName)
                .containsExactly("X, Y", "");
        assertThat(headers.reason(Reason.Q850))
                .contains(new Reason(Reason.Q850, 16, Optional.of("a, b"), Optional.empty()));
    }

    @Test
    void leavesTheBinaryPartOfAMultipartBodyIntact() throws MalformedSipException {
        Body body = parse(INVITE).body();

        assertThat(body.part("application/isup").map(Body::octets)).contains(octets("\0\u00ff\r\n\r\n--b 1x"));
        assertThat(body.sdp()).contains(octets("v=0\r\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i: call@192.0.2.1 | X: y                | 400 | Missing Call-ID header
            t: <tel:+4930123> | t: <tel:+4930123    | 400 | Malformed To header
            Date: yesterday   | From: <sip:b@c>     | 400 | More than one From header
            CSeq: 7 INVITE    | CSeq: 7 BYE         | 400 | CSeq names another method
            CSeq: 7           | CSeq: 4294967296    | 400 | Malformed CSeq header
            Date: yesterday   | l: -1               | 400 | Malformed Content-Length header
            Date: yesterday   | l: 9999             | 400 | Body is shorter than Content-Length
            Date: yesterday   | l: 99999999999      | 513 | Message is larger than 32768 octets
            INVITE sip:+49    | INVITE <sip:+49     | 400 | Malformed Request-URI
            INVITE sip:+49    | INVITE sip: +49     | 400 | Malformed request line
            phone SIP/2.0     | phone SIP/7.0       | 505 | Version Not Supported
            """)
    void namesTheProblem(String good, String bad, int status, String problem) {
        assertThatThrownBy(() -> parse(INVITE.replace(good, bad)))
                .isInstanceOfSatisfying(MalformedSipException.class, e -> {
                    assertThat(e.status()).isEqualTo(status);
                    assertThat(e.problem()).isEqualTo(problem);
                });
    }

    @Test
    void takesAMessageOfExactlyTheSizeLimitAndNoMore() throws MalformedSipException {
        String largest = INVITE + "x".repeat(SipParser.MAX_MESSAGE_SIZE - INVITE.length());

        assertThat(parse(largest).callId()).isEqualTo("call@192.0.2.1");
        assertThatThrownBy(() -> parse(largest + "x")).hasMessageContaining("larger than");
    }

    @Test
    void cannotBeMadeToBuildASecondLine() {
        SipResponse response = SipResponse.builder(486)
                .phrase("Busy\r\nA: b")
                .header("Subject", "x\nC: d")
                .header("l", 99)
                .body(Body.of("text/plain\r\nE: f", "hi"))
                .build();

        assertThat(response.encode())
                .isEqualTo(
                        octets(
                                "SIP/2.0 486 Busy  A: b\r\nSubject: x C: d\r\nContent-Type: text/plain  E: f\r\nContent-Length: 2\r\n\r\nhi"));
        assertThatThrownBy(() -> Headers.of("A: b\r\nC", "d")).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(tries = 4000, seed = "3261")
    void aMutatedMessageIsEitherMalformedOrWhollyReadable(@ForAll long seed) throws MalformedSipException {
        SipMessage message;
        try {
            message = parse(mutate(INVITE, new Random(seed)));
        } catch (MalformedSipException e) {
            assertThat(e.status()).isIn(400, 505, 513);
            return;
        }
        for (Header line : message.headers().lines()) {
            message.headers().addresses(line.name()).forEach(address -> {
                address.uri().header("Privacy");
                address.uri().telephoneSubscriber().map(TelUri::number);
                assertThat(NameAddress.parse(address.toString()).map(NameAddress::uri))
                        .contains(address.uri());
            });
            Replaces.parse(line.value());
            TargetDialog.parse(line.value());
            Reason.parse(line.value());
        }
        message.body().sdp();
        assertThat(SipParser.parse(message.encode()).body().octets())
                .isEqualTo(message.body().octets());
    }

    private static String mutate(String text, Random random) {
        String marks = "<>\"\\;,:@?&=%[]/ \t\r\n\0\u00ff0";
        var mutated = new StringBuilder(text);
        for (int edits = random.nextInt(1, 8); edits > 0; edits--) {
            int at = random.nextInt(mutated.length());
            switch (random.nextInt(3)) {
                case 0 -> mutated.delete(at, at + random.nextInt(1, 12));
                case 1 -> mutated.insert(at, marks.charAt(random.nextInt(marks.length())));
                default -> mutated.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return mutated.toString();
    }

    private static SipMessage parse(String text) throws MalformedSipException {
        return SipParser.parse(octets(text));
    }

    private static Octets octets(String text) {
        return Octets.copyOf(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
