package org.openmgcf.tools.capture;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The block format: sections, each with its own byte order and interfaces. */
final class Pcapng {
    static final int SECTION_HEADER = 0x0A0D0D0A;
    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int OPTION_TIME_RESOLUTION = 9;
    private static final int OPTION_TIME_OFFSET = 14;
    private static final int BLOCK_OVERHEAD = 12;
    private static final int MAX_INTERFACES = 4096;

    private final CaptureInput input;
    private final LinkLayer links;
    private final List<Interface> interfaces = new ArrayList<>();

    private record Interface(int linkType, BigInteger ticksPerSecond, long offsetSeconds) {
        private static final BigInteger NANOS_PER_SECOND = BigInteger.TEN.pow(9);

        Instant time(long high, long low) {
            BigInteger ticks = BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(low));
            long nanos = ticks.multiply(NANOS_PER_SECOND).divide(ticksPerSecond).longValue();
            return Instant.ofEpochSecond(offsetSeconds, nanos);
        }
    }

    Pcapng(CaptureInput input, LinkLayer links) {
        this.input = input;
        this.links = links;
    }

    /** Reads what follows the first block's type. */
    void read() throws IOException {
        startSection();
        while (input.hasMore()) {
            int type = input.read(Integer.BYTES).getInt();
            if (type == SECTION_HEADER) {
                startSection();
            } else {
                readBlock(type, restOfBlock(Fields.u32(input.read(Integer.BYTES)), 0));
            }
        }
    }

    private void startSection() throws IOException {
        ByteBuffer header = input.read(2 * Integer.BYTES).order(ByteOrder.BIG_ENDIAN);
        if (header.getInt(Integer.BYTES) != BYTE_ORDER_MAGIC) {
            header.order(ByteOrder.LITTLE_ENDIAN);
        }
        if (header.getInt(Integer.BYTES) != BYTE_ORDER_MAGIC) {
            throw input.damaged("a section header has no byte-order magic");
        }
        input.useOrder(header.order());
        restOfBlock(Fields.u32(header), Integer.BYTES);
        interfaces.clear();
    }

    private ByteBuffer restOfBlock(long length, int alreadyRead) throws IOException {
        if (length < BLOCK_OVERHEAD + alreadyRead) {
            throw input.damaged("a block claims only " + length + " octets");
        }
        ByteBuffer body = input.read(length - BLOCK_OVERHEAD - alreadyRead);
        if (Fields.u32(input.read(Integer.BYTES)) != length) {
            throw input.damaged("a block's two lengths differ");
        }
        return body;
    }

    private void readBlock(int type, ByteBuffer body) throws CaptureException {
        try {
            switch (type) {
                case INTERFACE_DESCRIPTION -> describeInterface(body);
                case ENHANCED_PACKET -> readEnhancedPacket(body);
                case SIMPLE_PACKET -> {
                    int linkType = describedInterface(0).linkType();
                    links.read(input.nextFrame(Optional.empty()), linkType, Fields.takeAtMost(body, Fields.u32(body)));
                }
                default -> {}
            }
        } catch (BufferUnderflowException e) {
            throw input.damaged("a block is too short for its content");
        }
    }

    private void describeInterface(ByteBuffer body) throws CaptureException {
        if (interfaces.size() == MAX_INTERFACES) {
            throw input.damaged("a section has more than " + MAX_INTERFACES + " interfaces");
        }
        int linkType = Fields.u16(body);
        Fields.skip(body, 6);
        BigInteger ticksPerSecond = BigInteger.TEN.pow(6);
        long offsetSeconds = 0;
        while (body.hasRemaining()) {
            int option = Fields.u16(body);
            ByteBuffer value = Fields.takePadded(body, Fields.u16(body)).order(body.order());
            if (option == OPTION_TIME_RESOLUTION) {
                byte resolution = value.get();
                ticksPerSecond = (resolution < 0 ? BigInteger.TWO : BigInteger.TEN).pow(resolution & 0x7F);
            } else if (option == OPTION_TIME_OFFSET) {
                offsetSeconds = value.getLong();
            }
        }
        if (offsetSeconds >> 40 != offsetSeconds >> 63) {
            throw input.damaged("an interface's clock is offset by " + offsetSeconds + " seconds");
        }
        interfaces.add(new Interface(linkType, ticksPerSecond, offsetSeconds));
    }

    private void readEnhancedPacket(ByteBuffer body) throws CaptureException {
        Interface source = describedInterface(Fields.u32(body));
        Instant time = source.time(Fields.u32(body), Fields.u32(body));
        long captured = Fields.u32(body);
        Fields.skip(body, Integer.BYTES);
        ByteBuffer packet = Fields.take(body, captured);
        links.read(input.nextFrame(Optional.of(time)), source.linkType(), packet);
    }

    private Interface describedInterface(long index) throws CaptureException {
        if (index >= interfaces.size()) {
            throw input.damaged("a packet names interface " + index + ", which the file does not describe");
        }
        return interfaces.get((int) index);
    }
}
