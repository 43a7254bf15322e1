package org.openmgcf.tools.peers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** A TCP connection to a loopback port that sends its opening, and then the same text again and again. */
final class BadSender implements AutoCloseable {
    /** How it misbehaves. */
    enum Habit {
        IDLE("", ""),
        /** The empty lines make the receiver's buffer grow. */
        SLOW("\r\n".repeat(18_000) + "INVITE sip:a@b SIP/2.0\r\nSubject: " + "x".repeat(30_000), "x"),
        ENDLESS_HEAD("INVITE sip:a@b SIP/2.0\r\nSubject: ", "x".repeat(100_000)),
        HUGE_BODY("INVITE sip:a@b SIP/2.0\r\nContent-Length: 2000000000\r\n\r\n", "x".repeat(100_000)),
        /** Each response repeats the long Call-ID, and is never read. */
        DEAF("", options("x".repeat(20_000)).repeat(100)),
        SLOW_HTTP("POST /api/reload HTTP/1.1\r\nContent-Length: 65000\r\n\r\n" + "x".repeat(60_000), "x"),
        HUGE_HTTP("POST /api/reload HTTP/1.1\r\nContent-Length: 2000000000\r\n\r\n", "x".repeat(100_000)),
        /** The header of a DATA of 7,936 octets. */
        SLOW_M3UA("\1\0\1\1\0\0\37\0", "x"),
        HUGE_M3UA("\1\0\1\1\177\0\0\0", "x".repeat(100_000));

        private final ByteBuffer opening;
        private final ByteBuffer refrain;

        Habit(String opening, String refrain) {
            this.opening = US_ASCII.encode(opening);
            this.refrain = US_ASCII.encode(refrain);
        }

        private static String options(String callId) {
            return "OPTIONS sip:127.0.0.1 SIP/2.0\r\nVia: SIP/2.0/TCP 127.0.0.1:%d;branch=z9hG4bK1\r\nFrom: <sip:a@b>;tag=1\r\n"
                            .formatted(Ports.free())
                    + "To: <sip:b>\r\nCall-ID: " + callId + "\r\nCSeq: 1 OPTIONS\r\nContent-Length: 0\r\n\r\n";
        }
    }

    private final Habit habit;
    private final SocketChannel socket = SocketChannel.open();
    private ByteBuffer unsent;
    private boolean cutOff;

    BadSender(Habit habit, int port) throws IOException {
        this.habit = habit;
        unsent = habit.opening.duplicate();
        socket.setOption(StandardSocketOptions.SO_RCVBUF, 4096);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.configureBlocking(false);
        goOn();
    }

    /** Sends what the socket takes, and notices whether the other end has closed. */
    void goOn() {
        try {
            unsent = unsent.hasRemaining() ? unsent : habit.refrain.duplicate();
            socket.write(unsent);
            cutOff |= habit != Habit.DEAF && socket.read(ByteBuffer.allocate(1024)) < 0;
        } catch (IOException reset) {
            cutOff = true;
        }
    }

    boolean isCutOff() {
        return cutOff;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    @Override
    public String toString() {
        return habit.name();
    }
}
