package org.openmgcf.tools.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeCaptureTest {
    private static final int RAW_IP = 101;
    private static final int WHOLE = 3;

    private final Path folder;

    DecodeCaptureTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @CsvSource({
        "0, 02000000",
        "108, 00000002",
        "1, 02000000000102000000000288a80001810000020800",
        "113, 00000304000600000000000000000800",
        "276, 0800000000000001030400060000000000000000"
    })
    void findsIpBehindEachLinkHeader(int linkType, String header) throws IOException {
        Run run = Run.json(
                folder, Packets.pcap(linkType, header + Packets.sctp(Packets.chunk(WHOLE, 1, Packets.m3ua(7)))));

        assertThat(run.members("time", "opc", "dpc", "cic")).containsExactly("1970-01-01T00:00:01.000002Z|1|2|7");
    }

    @Test
    void showsBundledFragmentedAndRetransmittedChunksOnce() throws IOException {
        String second = Packets.chunk(WHOLE, 2, Packets.m3ua(2));
        Run run = decode(
                Packets.sctp(Packets.chunk(WHOLE, 1, Packets.m3ua(1)), second),
                Packets.sctp(second, Packets.chunk(1, 4, Packets.m3ua(3).substring(10))),
                Packets.sctp(Packets.chunk(2, 3, Packets.m3ua(3).substring(0, 10))));

        assertThat(run.members("frame", "cic")).containsExactly("1|1", "1|2", "3|3");
    }

    @Test
    void reassemblesATcpStreamAndReportsAGap() throws IOException {
        String stream = Packets.m3ua(1) + Packets.m3ua(2);
        String start = Packets.tcp(0, stream.substring(0, 70));
        Run run = decode(start, start, Packets.tcp(30, stream.substring(60)), Packets.tcp(96, Packets.m3ua(4)));

        assertThat(run.members("frame", "cic")).containsExactly("1|1", "3|2", "4|4");
        assertThat(run.errors()).startsWith("frame 4: 32 octets of the TCP stream are missing");
    }

    @Test
    void saysWhyThereIsNoIsup() throws IOException {
        assertThat(decode(Packets.ipv4(17, "13c413c400080000")).errors()).contains("No ISUP found: skipped UDP (1)");
    }

    @Test
    void refusesAnAbsurdLength() throws IOException {
        byte[] file = Packets.pcap(RAW_IP, "00");
        file[32] = 0x7F;

        assertThat(Run.json(folder, file).errors()).contains("the limit is 1048576");
    }

    @Test
    void damageNeverGivesAStackTrace() throws IOException {
        byte[] sound = Packets.pcap(
                RAW_IP, Packets.sctp(Packets.chunk(WHOLE, 1, Packets.m3ua(1))), Packets.tcp(0, Packets.m3ua(2)));
        for (int index = 0; index < sound.length; index++) {
            byte[] damaged = sound.clone();
            damaged[index] = (byte) ~damaged[index];

            assertThat(Run.json(folder, damaged).errors()).doesNotContain("Exception");
            assertThat(Run.json(folder, Arrays.copyOf(sound, index)).errors()).doesNotContain("Exception");
        }
    }

    private Run decode(String... frames) throws IOException {
        return Run.json(folder, Packets.pcap(RAW_IP, frames));
    }
}
