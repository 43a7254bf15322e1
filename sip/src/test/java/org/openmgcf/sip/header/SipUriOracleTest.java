package org.openmgcf.sip.header;

import static org.assertj.core.api.Assertions.assertThat;

import gov.nist.javax.sip.parser.URLParser;
import io.netty.util.NetUtil;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The address in a SIP URI, as JAIN-SIP reads it too. */
class SipUriOracleTest {
    private static final List<String> USERS = List.of(
            "",
            "alice@",
            "+4930123456@",
            "+49;npdi;rn=+4940@",
            "*21#@",
            "%61lice@",
            "a:secret@",
            "a:@",
            "a?b/c@",
            "1_(x)!~'&=$,@",
            "@",
            ":p@",
            "a%6@",
            "a%zz@",
            "a[@",
            "a^b@",
            "a:p;q@",
            "a@b@");
    private static final List<String> HOSTS = List.of(
            "example.com",
            "EXAMPLE.com.",
            "192.0.2.1",
            "a_b-c",
            "[2001:db8::1]",
            "[::1]",
            "2001:db8::1",
            "",
            "a!b",
            "[::1",
            "[x]",
            "a/b");
    private static final List<String> PORTS =
            List.of("", ":5060", ":1", ":65535", ":05060", ":", ":x", ":5060x", ":1:2", ":-1");

    @Test
    void everyCombinationIsReadOrRefusedAlike() {
        var softly = new SoftAssertions();
        for (String user : USERS) {
            for (String host : HOSTS) {
                for (String port : PORTS) {
                    String text = "sip:" + user + host + port;
                    softly.assertThat(Uri.parse(text).map(Uri::toString))
                            .as(text)
                            .isEqualTo(theirs(text));
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void emptyUserIsRefusedWhereItsUriCouldNotBeReadAgain() {
        assertThat(Uri.parse("sip:@h;x=a")).map(Uri::toString).contains("sip:h;x=a");
        assertThat(Uri.parse("sip:@h;x=a@b")).isEmpty();
    }

    private static Optional<String> theirs(String text) {
        try {
            var parser = new URLParser(text) {
                boolean hasMoreChars() {
                    return lexer.hasMoreChars();
                }
            };
            var uri = parser.sipURL(true);
            // It stops without complaint at a character that it does not expect, and takes anything in brackets.
            return parser.hasMoreChars()
                            || (uri.getHost().startsWith("[") && !NetUtil.isValidIpV6Address(uri.getHost()))
                    ? Optional.empty()
                    : Optional.of(
                            "sip:" + (uri.getUser() == null || uri.getUser().isEmpty() ? "" : uri.getUser() + "@")
                                    + uri.getHostPort());
        } catch (ParseException | RuntimeException refused) {
            return Optional.empty();
        }
    }
}
