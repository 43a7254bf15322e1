package org.openmgcf.sip.socket;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.dns.DefaultDnsRecordDecoder;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A DNS server on loopback, which writes its messages straight from RFC 1035 4.1. */
final class NameServer implements AutoCloseable {
    private static final int HEADER_LENGTH = 12;
    private static final int A = 1;
    private static final int AAAA = 28;
    private static final int SRV = 33;
    private static final int SERVER_FAILURE = 2;
    private static final int NO_SUCH_NAME = 3;

    private record Entry(String name, int type, byte[] data) {}

    private final DatagramSocket socket = new DatagramSocket(0, NetUtil.LOCALHOST4);
    private final List<Entry> zone = new CopyOnWriteArrayList<>();
    volatile boolean failsServiceQueries;

    NameServer() throws IOException {
        new Thread(this::serve, "name server").start();
    }

    InetSocketAddress address() {
        return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    void host(String name, String literal) {
        byte[] address = NetUtil.createByteArrayFromIpAddressString(literal);
        zone.add(new Entry(name, address.length == 4 ? A : AAAA, address));
    }

    /** The target is one label under the service's domain, which is given as a pointer into the question. */
    void service(String prefix, String domain, int priority, int weight, int port, String label) {
        ByteBuf data = Unpooled.buffer()
                .writeShort(priority)
                .writeShort(weight)
                .writeShort(port)
                .writeByte(label.length());
        if (!label.isEmpty()) {
            data.writeBytes(label.getBytes(StandardCharsets.US_ASCII))
                    .writeShort(0xC000 + HEADER_LENGTH + prefix.length());
        }
        zone.add(new Entry(prefix + domain, SRV, ByteBufUtil.getBytes(data)));
    }

    @Override
    public void close() {
        socket.close();
    }

    private void serve() {
        try {
            while (true) {
                var query = new DatagramPacket(new byte[1500], 1500);
                socket.receive(query);
                byte[] answer = answer(Unpooled.wrappedBuffer(query.getData()));
                socket.send(new DatagramPacket(answer, answer.length, query.getSocketAddress()));
            }
        } catch (IOException closed) {
            socket.close();
        }
    }

    private byte[] answer(ByteBuf query) {
        String name = DefaultDnsRecordDecoder.decodeName(query.readerIndex(HEADER_LENGTH));
        int type = query.readInt() >> 16;
        List<Entry> named = zone.stream()
                .filter(entry -> name.equalsIgnoreCase(entry.name() + "."))
                .toList();
        List<Entry> records =
                named.stream().filter(entry -> entry.type() == type).toList();
        int absent = type == SRV && failsServiceQueries ? SERVER_FAILURE : NO_SUCH_NAME;

        ByteBuf answer =
                Unpooled.buffer().writeShort(query.getShort(0)).writeShort(0x8580 | (named.isEmpty() ? absent : 0));
        answer.writeShort(1).writeShort(records.size()).writeInt(0);
        answer.writeBytes(query, HEADER_LENGTH, query.readerIndex() - HEADER_LENGTH);
        for (Entry entry : records) {
            answer.writeShort(0xC000 + HEADER_LENGTH)
                    .writeShort(type)
                    .writeShort(1)
                    .writeInt(60);
            answer.writeShort(entry.data().length).writeBytes(entry.data());
        }
        return ByteBufUtil.getBytes(answer);
    }
}
