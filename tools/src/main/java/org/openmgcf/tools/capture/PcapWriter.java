package org.openmgcf.tools.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoField;
import java.util.List;
import org.openmgcf.core.observe.WireMessage;

/** Writes tapped messages as a pcap file in which Wireshark knows each protocol, whatever its port. */
public final class PcapWriter {
    private static final int VERSION_2_4 = 0x0002_0004;
    private static final int SNAPSHOT_LENGTH = 1 << 18;

    private PcapWriter() {}

    public static void write(Path file, List<WireMessage> messages) throws IOException {
        try (OutputStream output = Files.newOutputStream(file)) {
            write(output, messages);
        }
    }

    public static void write(OutputStream output, List<WireMessage> messages) throws IOException {
        output.write(ByteBuffer.allocate(Pcap.FILE_HEADER)
                .putInt(Pcap.MICROSECOND_MAGIC)
                .putInt(VERSION_2_4)
                .putLong(0)
                .putInt(SNAPSHOT_LENGTH)
                .putInt(LinkLayer.UPPER_PDU)
                .array());
        for (WireMessage message : messages) {
            byte[] packet = UpperPdu.encode(message);
            int captured = Math.min(packet.length, SNAPSHOT_LENGTH);
            output.write(ByteBuffer.allocate(Pcap.RECORD_HEADER + captured)
                    .putInt((int) message.time().getEpochSecond())
                    .putInt(message.time().get(ChronoField.MICRO_OF_SECOND))
                    .putInt(captured)
                    .putInt(packet.length)
                    .put(packet, 0, captured)
                    .array());
        }
    }
}
