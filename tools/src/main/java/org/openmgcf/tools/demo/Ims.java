package org.openmgcf.tools.demo;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.message.SIPMessage;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Properties;
import java.util.Queue;
import java.util.TooManyListenersException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.ListeningPoint;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.SipListener;
import javax.sip.SipProvider;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import javax.sip.message.Request;
import org.jspecify.annotations.Nullable;

/** The gateway's SIP peer: one JAIN-SIP stack for all the phones. It keeps what it receives until a phone takes it. */
final class Ims implements AutoCloseable {
    static final String HOST = "127.0.0.1";
    static final String DOMAIN = "ims.example.net";
    /** JAIN-SIP also names its logger so. */
    static final String STACK_NAME = "jain-sip";

    private static final int BIND_ATTEMPTS = 5;

    /** @param transaction null for a response or an ACK */
    record Received(SIPMessage message, @Nullable ServerTransaction transaction) {}

    private final SipStackImpl stack;
    private final SipProvider provider;
    private final Queue<Received> inbox = new ConcurrentLinkedQueue<>();

    Ims() throws IOException {
        var properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", STACK_NAME);
        properties.setProperty("gov.nist.javax.sip.TRACE_LEVEL", "0");
        // With more threads, messages can overtake each other.
        properties.setProperty("gov.nist.javax.sip.THREAD_POOL_SIZE", "1");
        try {
            stack = new SipStackImpl(properties);
            provider = stack.createSipProvider(listenOnFreePort(stack));
            provider.addSipListener(new Listener());
        } catch (SipException | TooManyListenersException e) {
            throw new IOException("JAIN-SIP cannot start: " + e.getMessage(), e);
        }
    }

    SipProvider provider() {
        return provider;
    }

    int port() {
        return provider.getListeningPoint(ListeningPoint.UDP).getPort();
    }

    Optional<Received> take(Predicate<SIPMessage> wanted) {
        Optional<Received> found = inbox.stream()
                .filter(received -> wanted.test(received.message()))
                .findFirst();
        found.ifPresent(inbox::remove);
        return found;
    }

    @Override
    public void close() {
        // The stack sleeps for a second after it has stopped.
        new Thread(stack::stop, "stop JAIN-SIP").start();
    }

    // JAIN-SIP refuses port 0, and another program may take a free port before it does.
    private static ListeningPoint listenOnFreePort(SipStackImpl stack) throws IOException, SipException {
        for (int attempt = 1; ; attempt++) {
            int port;
            try (var probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
                port = probe.getLocalPort();
            }
            try {
                return stack.createListeningPoint(HOST, port, ListeningPoint.UDP);
            } catch (InvalidArgumentException e) {
                if (attempt == BIND_ATTEMPTS) {
                    throw new IOException("JAIN-SIP cannot listen on " + HOST + ": " + e.getMessage(), e);
                }
            }
        }
    }

    /** A failure needs no handling here, because the script then misses its message. */
    private final class Listener implements SipListener {
        @Override
        public void processRequest(RequestEvent event) {
            Request request = event.getRequest();
            ServerTransaction transaction = event.getServerTransaction();
            if (transaction == null && !request.getMethod().equals(Request.ACK)) {
                try {
                    transaction = provider.getNewServerTransaction(request);
                } catch (SipException retransmission) {
                    return;
                }
            }
            inbox.add(new Received((SIPMessage) request, transaction));
        }

        @Override
        public void processResponse(ResponseEvent event) {
            inbox.add(new Received((SIPMessage) event.getResponse(), null));
        }

        @Override
        public void processTimeout(TimeoutEvent event) {}

        @Override
        public void processIOException(IOExceptionEvent event) {}

        @Override
        public void processTransactionTerminated(TransactionTerminatedEvent event) {}

        @Override
        public void processDialogTerminated(DialogTerminatedEvent event) {}
    }
}
