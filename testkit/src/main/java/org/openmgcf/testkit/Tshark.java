package org.openmgcf.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Wireshark's reading of a capture, as a second opinion on what we encode. */
public record Tshark(Path capture) {
    private static final int LINK_TYPE_UPPER_PDU = 252;
    private static final short TAG_DISSECTOR_NAME = 12;

    /** Writes a capture of bare messages for one dissector: {@code isup} (from the CIC on), {@code m3ua} or {@code sip}. */
    public static Tshark of(Path folder, String dissector, List<byte[]> messages) {
        int nameLength = (dissector.length() + 3) & ~3;
        byte[] tags = ByteBuffer.allocate(8 + nameLength)
                .putShort(TAG_DISSECTOR_NAME)
                .putShort((short) nameLength)
                .put(dissector.getBytes(StandardCharsets.US_ASCII))
                .array();
        var file = ByteBuffer.allocate(24
                + messages.stream()
                        .mapToInt(message -> 16 + tags.length + message.length)
                        .sum());
        file.putInt(0xA1B2C3D4).putInt(0x00020004).putLong(0).putInt(1 << 18).putInt(LINK_TYPE_UPPER_PDU);
        for (byte[] message : messages) {
            int length = tags.length + message.length;
            file.putLong(0).putInt(length).putInt(length).put(tags).put(message);
        }
        try {
            return new Tshark(Files.write(Files.createTempFile(folder, dissector, ".pcap"), file.array()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One line for each packet that the display filter matches: the fields' values, joined by {@code |}. */
    public List<String> fields(String filter, String... fields) {
        var command = new ArrayList<>(
                List.of("tshark", "-n", "-r", capture.toString(), "-Y", filter, "-T", "fields", "-E", "separator=|"));
        for (String field : fields) {
            command.addAll(List.of("-e", field));
        }
        return Program.run(Path.of("."), Duration.ofMinutes(2), command).lines().toList();
    }

    /** The packets that are malformed or draw a warning. */
    public List<String> complaints() {
        return fields("_ws.malformed || _ws.expert.severity >= warning", "frame.number", "_ws.expert.message");
    }
}
