package org.openmgcf.media.mgcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.WireText;
import org.openmgcf.media.mgcp.MgcpMessage.Command;
import org.openmgcf.media.mgcp.MgcpMessage.Response;

/** The examples follow RFC 3435 appendix F. */
class MgcpParserTest {
    @Test
    void readsARestart() throws MalformedMessageException {
        assertThat(MgcpParser.parse("rsip  1204\t*@rgw-2567.whatever.net mgcp 1.0\nrm:restart\nRD: 0\n"))
                .isEqualTo(Command.of(Verb.RSIP, 1204, "*@rgw-2567.whatever.net")
                        .with("RM", "restart")
                        .with("RD", "0"));
    }

    @Test
    void readsAResponseWithSdpAndAPiggybackedCommand() throws MalformedMessageException {
        String sdp = "v=0\r\nc=IN IP4 128.96.41.1\r\nm=audio 3456 RTP/AVP 0\r\n";
        assertThat(MgcpParser.parse(WireText.write("200 1204 OK\r\nI: FDE234C8\r\n\r\n" + sdp
                        + ".\r\nDLCX 1244 card23/21@tgw-7.example.net MGCP 1.0\r\n")))
                .containsExactly(
                        Response.of(200, 1204, "OK").with("I", "FDE234C8").withSdp(sdp),
                        Command.of(Verb.DLCX, 1244, "card23/21@tgw-7.example.net"));
    }

    @Test
    void valueCannotAddALine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Command.of(Verb.MDCX, 1, "a@b").with("L", "a:PCMA\nM: loopback"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "200",
                "20 1 OK",
                "200 1234567890 OK",
                "CRCX 1 a@b",
                "CRCX x a@b MGCP 1.0",
                "200 1 OK\nno colon"
            })
    void refusesWhatIsNotMgcp(String text) {
        assertThatExceptionOfType(MalformedMessageException.class).isThrownBy(() -> MgcpParser.parse(text));
    }
}
