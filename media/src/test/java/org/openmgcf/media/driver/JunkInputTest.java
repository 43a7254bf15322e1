package org.openmgcf.media.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.openmgcf.core.Octets;
import org.openmgcf.media.HeardEvents;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.control.MalformedMessageException;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.media.control.WireText;
import org.openmgcf.media.h248.H248Parser;
import org.openmgcf.media.h248.TextForm;
import org.openmgcf.media.mgcp.MgcpParser;

class JunkInputTest {
    static final List<String> SEEDS = List.of(
            "RSIP 1 ds/[1-3]@mgw MGCP 1.0|RM: graceful|RD: 3|.|DLCX 2 ds/1@mgw MGCP 1.0|I: 1|",
            "200 # OK|K:|Z: ds/1@mgw|I: 1||v=0|c=IN IP4 192.0.2.1|m=audio 4 RTP/AVP 8|",
            "!/1 [192.0.2.1]:2944 T=1{C=-{SC=ROOT{SV{MT=RS,RE=\"901\",DL=2,V=2}}},C=1{N=tdm/1{OE=1{g/sc{a=[1,2]}}}}}",
            "!/2 <mg> P=#{IA,C=5{A=tdm/1,A=rtp/9{M{L{|c=IN IP4 192.0.2.1|m=audio 2 RTP/AVP 8|}},ER=433{\"x\"}}}} PN=#{} K{1-2}");

    @Provide
    Arbitrary<String> junk() {
        Arbitrary<String> noise = Arbitraries.oneOf(
                Arbitraries.strings()
                        .withChars("{}[]<>=,;:\"\\/*$@.-|0159 \t\r\n")
                        .ofMaxLength(4),
                Arbitraries.strings().withCharRange('\0', '\u00ff').ofMaxLength(12),
                Arbitraries.of("99999999999999999999", "{a".repeat(4000), " ".repeat(8000)));
        return Combinators.combine(
                        Arbitraries.of(SEEDS),
                        Arbitraries.integers().between(0, 120),
                        Arbitraries.integers().between(0, 5),
                        noise)
                .as((seed, at, cut, text) -> seed.substring(0, Math.min(at, seed.length()))
                        + text
                        + seed.substring(Math.min(at + cut, seed.length())));
    }

    @Property(seed = "1", tries = 3000)
    void parsersGiveAMessageOrTheMalformedError(@ForAll("junk") String junk) {
        Octets datagram = WireText.write(junk.replace("#", "7").replace("|", "\r\n"));
        assertThat(Stream.of(
                        catchThrowable(() -> MgcpParser.parse(datagram)),
                        catchThrowable(() -> H248Parser.parse(datagram))))
                .allMatch(thrown -> thrown == null || thrown instanceof MalformedMessageException);
    }

    @Property(seed = "2", tries = 600)
    void junkDuringACallNeverThrowsOrLeavesAConnection(@ForAll("junk") String junk) {
        boolean h248 = junk.startsWith("!");
        var device = new ScriptedDevice();
        MediaGateway gateway = device.start(
                h248
                        ? new MediaSettings.H248(
                                ScriptedDevice.LINK,
                                NamePattern.of("tdm/{cic}"),
                                TextForm.COMPACT,
                                2,
                                ScriptedDevice.A_LAW,
                                true)
                        : new MediaSettings.Mgcp(
                                ScriptedDevice.LINK, NamePattern.of("ds/{cic}@mgw"), ScriptedDevice.A_LAW, true),
                1);
        for (int i = 0; i < 2; i++) {
            device.next();
            device.sends(h248 ? "!/2 mg P=#{C=-{AV=tdm/1}}" : "200 # OK");
        }
        gateway.connect(1, ScriptedDevice.A_LAW, new HeardEvents()).join(ScriptedDevice.PARTY);
        device.next();
        device.sends(junk);
        device.passes(12_000);
        assertThat(gateway.openConnections()).isZero();
        assertThat(device.watcher.outOfService).containsExactly(1);
    }
}
