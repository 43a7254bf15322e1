package org.openmgcf.sip.header;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.Inet6Address;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderValuesTest {
    @Test
    void readsTheUrisOfRfc3261Section19() {
        var uri =
                (SipUri) uri("sip:alice:secretword@atlanta.com:5070;transport=tcp?subject=project%20x&priority=urgent");

        assertThat(uri.user()).contains("alice");
        assertThat(uri.hostPort()).isEqualTo(new HostPort("atlanta.com", OptionalInt.of(5070)));
        assertThat(uri.parameter("TRANSPORT")).contains("tcp");
        assertThat(uri.header("Subject")).contains("project x");
        assertThat(uri.withoutHeaders().withoutParameter("transport")).hasToString("sip:alice@atlanta.com:5070");
    }

    @ParameterizedTest
    @CsvSource({
        "tel:+49-30-1234;cpc=ordinary, +49-30-1234",
        "sip:%2B49301234@ims.example;user=phone, +49301234",
        "sip:+49301234;npdi;rn=+4999@[::1];user=phone, +49301234",
        "sip:*21%23@ims.example, *21#"
    })
    void findsTheNumberInEitherScheme(String text, String number) {
        assertThat(uri(text).telephoneSubscriber().map(TelUri::number)).contains(number);
    }

    @Test
    void putsATelephoneNumberIntoASipUri() {
        TelUri number = TelUri.of("+358-555-1234567").withParameter("postd", "pp22");

        assertThat(SipUri.of(number, HostPort.of("foo.com")))
                .hasToString("sip:+358-555-1234567;postd=pp22@foo.com;user=phone");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "sip:",
                "sip:a@",
                "sip:a@b:99999",
                "sip:a@b:x",
                "sip:a b@c",
                "sip:a@b@c",
                "sip:a@[::g]",
                "tel:;x",
                "alice"
            })
    void refusesWhatIsNoUri(String text) {
        assertThat(Uri.parse(text)).isEmpty();
    }

    @Test
    void keepsAReplacesValueThatWasNotEscaped() {
        Optional<Replaces> replaces = uri("sip:c@d?Replaces=abc@host;to-tag=1%3Bfrom-tag%3D2&Require=replaces")
                .header("Replaces")
                .flatMap(Replaces::parse);

        assertThat(replaces).contains(new Replaces("abc@host", "1", "2", false));
    }

    @Test
    void escapesWhateverIsPutIntoAUri() {
        Uri uri = SipUri.of("a>\r\n@b", HostPort.of("c"))
                .withParameter("p", ";x=>")
                .withHeader("Reason", "SIP;cause=302");

        assertThat(uri).hasToString("sip:a%3E%0D%0A%40b@c;p=%3Bx%3D%3E?Reason=SIP%3Bcause%3D302");
        assertThatThrownBy(() -> HostPort.of("c>;tag=1")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void toleratesStraySpacesInHistoryInfo() {
        NameAddress entry = NameAddress.parse("<sip:a@b; cause=302?Privacy=history > ; index = 1.1")
                .orElseThrow();

        assertThat(entry.uri().parameter("cause")).contains("302");
        assertThat(entry.uri().header("Privacy")).contains("history");
        assertThat(entry.parameter("index")).contains("1.1");
    }

    @Test
    void givesTheParametersOfABareAddressToTheHeader() {
        assertThat(NameAddress.parse("sip:+12125551212@server.phone2net.com;tag=887s")
                        .orElseThrow())
                .hasToString("<sip:+12125551212@server.phone2net.com>;tag=887s");
    }

    @Test
    void keepsADisplayNameText() {
        NameAddress address = NameAddress.of("\" <sip:x@y>, \\", uri("tel:+1"));

        assertThat(address).hasToString("\"\\\" <sip:x@y>, \\\\\" <tel:+1>");
        assertThat(NameAddress.parse(address.toString())).contains(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id;header", "ID, header", "header ; id;unheard-of"})
    void readsPrivacyWithEitherSeparator(String text) {
        assertThat(Privacy.format(Privacy.parse(text))).isEqualTo("header;id");
    }

    @Test
    void readsAndWritesTheReasonOfRfc8606() {
        Reason reason = new Reason(Reason.Q850, 1, Optional.of("Unallocated; unassigned"), Optional.of("LN"));

        assertThat(Reason.parse("q.850 ;cause=1 ;text=\"Unallocated; unassigned\";location=LN"))
                .contains(reason);
        assertThat(reason).hasToString("Q.850;cause=1;text=\"Unallocated; unassigned\";location=LN");
        assertThat(Reason.parse("Q.850;cause=128")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SIP / 2.0 / UDP  h : 5060", "SIP/2.0/UDP h:5060 (a comment)", "SIP/2.0/UDP h:5060(\\"})
    void readsAViaWithSpacesOrACommentThatNeedNotEnd(String text) {
        assertThat(Via.parse(text).orElseThrow()).hasToString("SIP/2.0/UDP h:5060");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SIP/2.0/UDP",
                "SIP/UDP h",
                "SIP/2.0/UDP h:0",
                "SIP/2.0/UDP h:",
                "SIP/2.0/UDP [h]",
                "SIP/2.0/U\"P h"
            })
    void refusesAViaWithoutATransportAndAHost(String text) {
        assertThat(Via.parse(text)).isEmpty();
    }

    @Test
    void readsAViaWithAnIpv6Address() {
        Via via = Via.parse("SIP/2.0/UDP [2001:db8::9:1]:6050;received=2001:db8::9:255;branch=z9hG4bKas3")
                .orElseThrow();

        assertThat(via.sentBy().literalAddress()).containsInstanceOf(Inet6Address.class);
        assertThat(via.sentBy().port()).hasValue(6050);
        assertThat(via.branch()).isEqualTo("z9hG4bKas3");
        assertThat(HostPort.of("localhost").literalAddress()).isEmpty();
    }

    private static Uri uri(String text) {
        return Uri.parse(text).orElseThrow();
    }
}
