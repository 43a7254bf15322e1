package org.openmgcf.media.h248;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openmgcf.media.MediaAddress;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.MediaDescription;
import org.openmgcf.media.control.WireText;

/** The examples follow RFC 3525 appendix I. */
class H248ParserTest {
    @Test
    void longAndCompactFormsInAnyCaseAreTheSameMessage() throws MalformedMessageException {
        H248Message message = parse("""
                MEGACO/1 [124.124.124.222] ; a comment with a { brace
                Transaction = 9998 {
                    Context = - {
                        ServiceChange = ROOT {Services {
                            Method=Restart, ; and another
                            ServiceChangeAddress=55555, Profile=ResGW/1}
                        }
                    }
                }
                """);
        assertThat(message)
                .isEqualTo(parse("!/1 [124.124.124.222] t=9998{c=-{sc=ROOT{sv{mt=rs,ad=55555,pf=ResGW/1}}}}"))
                .isEqualTo(H248Message.of(
                        1,
                        "[124.124.124.222]",
                        Transaction.Request.of(
                                9998,
                                Action.of(
                                        "-",
                                        Command.of(
                                                Token.SERVICE_CHANGE,
                                                "ROOT",
                                                Descriptor.of(
                                                        Token.SERVICES,
                                                        Descriptor.of(Token.METHOD, Token.RESTART),
                                                        Descriptor.of(Token.SERVICE_CHANGE_ADDRESS, "55555"),
                                                        Descriptor.of(Token.PROFILE, "ResGW/1")))))));
    }

    @Test
    void readsTheSdpOfAReply() throws MalformedMessageException {
        var reply = (Transaction.Reply) parse("""
                MEGACO/1 [124.124.124.222]:55555
                Reply = 10003 {
                   Context = 2000 {
                      Add = A4444,
                      Add=A4445{
                         Media {
                             Stream = 1 {
                                 Local {
                v=0
                o=- 2890844526 2890842807 IN IP4 124.124.124.222
                s=-
                t= 0 0
                c=IN IP4 124.124.124.222
                m=audio 2222 RTP/AVP 4
                a=ptime:30
                a=recvonly
                                 } ; RTP profile for G.723.1 is 4
                             }
                         }
                      }
                   }
                }
                """).transactions().get(0);
        assertThat(reply.commands().map(Command::termination)).containsExactly("A4444", "A4445");
        assertThat(reply.commands()
                        .toList()
                        .get(1)
                        .value(Token.LOCAL)
                        .flatMap(MediaDescription::parse)
                        .flatMap(MediaDescription::address))
                .contains(new MediaAddress("124.124.124.222", 2222));
    }

    @Test
    void readsPastWhatItDoesNotUse() throws MalformedMessageException {
        var request = (Transaction.Request) parse("""
                !/2 MTP{0a1b} T=1{C=7{PR=3,TP{a,b,isolate},O-W-MF=a{E=2223{al/on{strict=state},dd/ce{DM=Dialplan0}},
                DM=Dialplan0{(0| 00|[1-7]xxx|9011x.)},M{TS{a/b>3,a/c={1,2},a/d=[1:5]}}},
                N=a{OE=2223{19990729T22010001:dd/ce{ds="9;{1",Meth=UM}}}}}
                """).transactions().get(0);
        assertThat(request.actions().get(0).commands())
                .extracting(Command::verb)
                .containsExactly(Token.MODIFY, Token.NOTIFY);
    }

    @ParameterizedTest
    @EnumSource
    void braceInSdpStaysInsideItsDescriptor(TextForm form) throws MalformedMessageException {
        var message = H248Message.of(
                2,
                "mgc",
                Transaction.Request.of(
                        1,
                        Action.of("1", Command.of(Token.MODIFY, "a", Descriptor.of(Token.REMOTE, "a=x}},S=*{\r\n")))));
        assertThat(H248Parser.parse(message.encode(form))).isEqualTo(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "!/1 mg",
                "!/1 mg T=1{}",
                "!/1 mg T=4294967296{C=-{N=a}}",
                "!/1 mg T=1{C=x{N=a}}",
                "!/1 mg T=1{C=-{Jump=a}}",
                "!/1 mg T=1{C=-{N=a N=b}}",
                "!/1 mg P=1{ER=x{}}",
                "!/1 mg P=1{IA}",
                "!/1 mg K{x}"
            })
    void refusesWhatIsNotH248(String text) {
        assertThatExceptionOfType(MalformedMessageException.class).isThrownBy(() -> parse(text));
    }

    private static H248Message parse(String text) throws MalformedMessageException {
        return H248Parser.parse(WireText.write(text));
    }
}
