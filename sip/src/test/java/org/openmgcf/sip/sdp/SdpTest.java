package org.openmgcf.sip.sdp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.core.Octets;

class SdpTest {
    static List<MediaDescription> read(String text) throws MalformedSdpException {
        return SdpReader.read(Octets.copyOf(text.getBytes(UTF_8)));
    }

    @Test
    void sectionsInheritHostAndDirectionAndOddLinesAreSkipped() throws Exception {
        List<MediaDescription> media = read("""
                v=0
                o=not an origin
                c=IN IP4 192.0.2.1
                x=unknown
                a=sendonly
                m=audio 4000/2 RTP/AVP 8 97
                a=rtpmap:97 CLEARMODE/8000
                m=image 4002 udptl t38
                c=IN IP6 2001:db8::1
                a=inactive
                m=video 0 RTP/AVP
                """);

        assertThat(media)
                .containsExactly(
                        new MediaDescription(
                                "audio",
                                "192.0.2.1",
                                4000,
                                "RTP/AVP",
                                List.of("8", "97"),
                                Direction.SENDONLY,
                                List.of("rtpmap:97 CLEARMODE/8000")),
                        new MediaDescription(
                                "image", "2001:db8::1", 4002, "udptl", List.of("t38"), Direction.INACTIVE, List.of()),
                        new MediaDescription(
                                "video", "192.0.2.1", 0, "RTP/AVP", List.of("0"), Direction.SENDONLY, List.of()));
        assertThat(media.get(0).encodingOf("97")).contains("CLEARMODE/8000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hello",
                "v=0\nm=audio 4000 RTP/AVP 8",
                "v=0\nc=IN IP4 h\nm=audio x RTP/AVP 8",
                "v=0\nc=IN IP4 h\nm=audio 70000 RTP/AVP 8"
            })
    void refusesWhatCannotBeNegotiated(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(MalformedSdpException.class);
    }

    @Property(seed = "4566", tries = 2000)
    void anyMediaLineIsReadOrRefused(
            @ForAll @StringLength(max = 16) @Chars({'a', '1', '9', ' ', '/', '-', '\t', '=', '"', ';'}) String rest) {
        try {
            assertThat(read("v=0\nc=IN IP4 h\nm=audio " + rest).get(0).formats())
                    .isNotEmpty();
        } catch (MalformedSdpException e) {
            assertThat(e).hasMessageContaining("m=audio");
        }
    }

    @Test
    void refusesMoreFormatsThanRtpHasPayloadTypes() throws Exception {
        String start = "v=0\nc=IN IP4 h\nm=audio 4000 RTP/AVP";

        assertThat(read(start + " 8".repeat(128)).get(0).formats()).hasSize(128);
        assertThatThrownBy(() -> read(start + " 8".repeat(129))).hasMessageContaining("more than 128 formats");
    }

    @Test
    void anUnreadableMediaLinePrintsNothing() {
        PrintStream standardError = System.err;
        var printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            assertThatThrownBy(() -> read("v=0\nc=IN IP4 h\nm=audio x")).isInstanceOf(MalformedSdpException.class);
        } finally {
            System.setErr(standardError);
        }
        assertThat(printed.size()).isZero();
    }

    @Test
    void versionRisesOnlyWithAChange() {
        var writer = new SdpWriter(7, "192.0.2.1", 64);
        var audio = new MediaDescription(
                "audio", "192.0.2.1", 4000, "RTP/AVP", List.of("8"), Direction.SENDRECV, List.of());

        Octets first = writer.write(List.of(audio));

        assertThat(new String(first.toArray(), UTF_8))
                .isEqualTo("v=0\r\no=- 7 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\n"
                        + "m=audio 4000 RTP/AVP 8\r\nb=AS:64\r\na=sendrecv\r\n");
        assertThat(writer.write(List.of(audio))).isEqualTo(first);
        assertThat(new String(writer.write(List.of(audio.disabled())).toArray(), UTF_8))
                .contains("o=- 7 2 ")
                .endsWith("m=audio 0 RTP/AVP 8\r\n");
    }
}
