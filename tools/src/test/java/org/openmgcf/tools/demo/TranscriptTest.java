package org.openmgcf.tools.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openmgcf.core.observe.WireMessage.Direction.RECEIVED;
import static org.openmgcf.core.observe.WireMessage.Direction.SENT;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.WireMessage;

class TranscriptTest {
    private static final String INVITE = "INVITE sip:+4930222222@gateway SIP/2.0";
    private static final Arrow RINGING = new Arrow(Actor.GATEWAY, Actor.ALICE, "180 Ringing", List.of());

    private final Transcript transcript = new Transcript(new Patience(Duration.ZERO));

    @Test
    void showsRetransmissionsAndTryingWithoutCheckingThem() {
        passes(RECEIVED, INVITE);
        passes(SENT, "SIP/2.0 100 Trying");
        passes(RECEIVED, INVITE);
        passes(SENT, "SIP/2.0 180 Ringing");

        transcript.expectMove(Actor.ALICE, "INVITE");
        transcript.expect(RINGING);
        transcript.expectNothingMore();

        assertThat(transcript.ladder().lines())
                .map(line ->
                        line.replaceAll("-{2,}", "--").replaceAll(" +", " ").strip())
                .containsExactly(
                        "Alice Gateway Exchange",
                        "|-- INVITE to +4930222222 -->| |",
                        "|<-- 100 Trying --| |",
                        "|-- INVITE again -->| |",
                        "|<-- 180 Ringing --| |");
    }

    @Test
    void refusesAnotherMessageInThePlaceOfTheExpectedOne() {
        passes(SENT, "SIP/2.0 183 Session Progress");
        passes(SENT, "SIP/2.0 180 Ringing");

        assertThatThrownBy(() -> transcript.expect(RINGING))
                .hasMessageContainingAll("Expected: Gateway -> Alice: 180", "Came:     Gateway -> Alice: 183");
    }

    @Test
    void refusesAMessageThatCameBeforeItsCause() {
        passes(SENT, "SIP/2.0 180 Ringing");
        passes(RECEIVED, INVITE);
        transcript.expectMove(Actor.ALICE, "INVITE");

        assertThatThrownBy(() -> transcript.expect(RINGING))
                .hasMessageContaining("but before Alice -> Gateway: INVITE");
    }

    @Test
    void refusesAMessageThatNobodyExpected() {
        passes(SENT, "SIP/2.0 180 Ringing");

        assertThatThrownBy(transcript::expectNothingMore).hasMessageContainingAll("no more messages", "180 Ringing");
    }

    @Test
    void saysWhatNeverCame() {
        assertThatThrownBy(() -> transcript.expect(RINGING)).hasMessageContainingAll("180 Ringing", "nothing within");
    }

    private void passes(WireMessage.Direction direction, String startLine) {
        String text = startLine + """

                Via: SIP/2.0/UDP phone;branch=z9hG4bK1
                From: <sip:+4940111111@phone>;tag=1
                To: <sip:+4930222222@gateway>
                Call-ID: call
                CSeq: 1 INVITE
                Content-Length: 0

                """;
        var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);
        transcript.onMessage(new WireMessage(
                Instant.EPOCH,
                direction,
                WireMessage.Protocol.SIP,
                WireMessage.Carrier.UDP,
                address,
                address,
                Octets.copyOf(text.replace("\n", "\r\n").getBytes(StandardCharsets.US_ASCII))));
    }
}
