package org.openmgcf.tools.peers;

import static org.assertj.core.api.Assertions.assertThat;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.Utils;
import gov.nist.javax.sip.header.HeaderFactoryImpl;
import gov.nist.javax.sip.message.MessageFactoryImpl;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.ServerTransaction;
import javax.sip.SipListener;
import javax.sip.SipProvider;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import javax.sip.header.HeaderFactory;
import javax.sip.message.Message;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.openmgcf.tools.audio.Hearing;
import org.openmgcf.tools.audio.Tone;
import org.openmgcf.tools.audio.ToneParty;

/**
 * A JAIN-SIP phone for one call, which accepts every request within it. It sends its tone to the address in the
 * gateway's SDP, and goes on when it is held or has hung up, so that only the media gateway can keep it from being heard.
 */
final class TonePhone implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final HeaderFactory HEADERS = new HeaderFactoryImpl();
    private static final Pattern AUDIO = Pattern.compile("(?s)c=IN IP4 (\\S+).*m=audio (\\d+)");

    private final String number;
    private final int port;
    private final ToneParty audio;
    private final boolean mute;
    private final SipStackImpl stack;
    private final SipProvider provider;
    private final String tag = Utils.getInstance().generateTag();

    /** Each message that it has dealt with. */
    private final List<String> received = new CopyOnWriteArrayList<>();

    private volatile Dialog dialog;
    private volatile ServerTransaction ringing;
    private int sdpVersion;

    TonePhone(String number, int port, int hertz) throws Exception {
        this(number, port, ToneParty.open(hertz), false);
    }

    private TonePhone(String number, int port, ToneParty audio, boolean mute) throws Exception {
        this.number = number;
        this.port = port;
        this.audio = audio;
        this.mute = mute;
        var properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", "jain-sip");
        properties.setProperty("gov.nist.javax.sip.TRACE_LEVEL", "0");
        // With more threads, messages can overtake each other.
        properties.setProperty("gov.nist.javax.sip.THREAD_POOL_SIZE", "1");
        stack = new SipStackImpl(properties);
        provider = stack.createSipProvider(stack.createListeningPoint(HOST, port, "udp"));
        provider.addSipListener(new Listener());
    }

    /** One that sends no RTP, for a media gateway that does not listen on the ports that it names. */
    static TonePhone mute(String number, int port) throws Exception {
        return new TonePhone(number, port, ToneParty.open(Tone.RINGING_HERTZ), true);
    }

    /** Calls {@link Sipp#TELEPHONE}, and waits for this status. */
    void calls(int gatewayPort, int status) throws Exception {
        Request invite = new MessageFactoryImpl()
                .createRequest(String.join(
                        "\r\n",
                        "INVITE sip:%s@%s:%d SIP/2.0".formatted(Sipp.TELEPHONE, HOST, gatewayPort),
                        "Via: SIP/2.0/UDP %s:%d;branch=z9hG4bK%s".formatted(HOST, port, tag),
                        "Max-Forwards: 70",
                        "From: <tel:%s>;tag=%s".formatted(number, tag),
                        "To: <tel:%s>".formatted(Sipp.TELEPHONE),
                        "Call-ID: " + tag,
                        "CSeq: 1 INVITE",
                        "\r\n"));
        describeMedia(invite, "sendrecv");
        ClientTransaction transaction = provider.getNewClientTransaction(invite);
        dialog = transaction.getDialog();
        transaction.sendRequest();
        gets("SIP/2.0 " + status);
    }

    /** Waits for a call, and gives it this final status. */
    void responds(int status) throws Exception {
        gets("INVITE ", number);
        respond(ringing, status);
        if (status == Response.OK) {
            gets("ACK sip:");
        }
    }

    void holds() throws Exception {
        Request invite = dialog.createRequest(Request.INVITE);
        describeMedia(invite, "sendonly");
        send(invite, Response.OK);
    }

    /** Returns when the gateway has put this phone on hold for the transfer. */
    void refersTo(String uri) throws Exception {
        Request refer = dialog.createRequest(Request.REFER);
        refer.addHeader(HEADERS.createHeader("Refer-To", "<" + uri + ">"));
        // RFC 5057: the subscription keeps the dialog alive after a BYE.
        dialog.terminateOnBye(false);
        send(refer, Response.ACCEPTED);
        gets("ACK sip:");
    }

    void hangsUp() throws Exception {
        send(dialog.createRequest(Request.BYE), Response.OK);
    }

    /** Waits for a message with all these texts. */
    void gets(String... texts) {
        Await.until(() -> assertThat(received)
                .as("what %s has received", number)
                .anySatisfy(message -> assertThat(message).contains(texts)));
    }

    void hears(Hearing expected) {
        Await.until(
                () -> assertThat(audio.hearing()).as("what %s hears", number).isEqualTo(expected));
    }

    void fallsSilent() {
        audio.fallSilent();
    }

    int rtpPort() {
        return audio.address().getPort();
    }

    @Override
    public void close() {
        audio.close();
        // The stack sleeps for a second after it has stopped.
        new Thread(stack::stop, "stop JAIN-SIP").start();
    }

    private void send(Request request, int status) throws Exception {
        dialog.sendRequest(provider.getNewClientTransaction(request));
        gets("SIP/2.0 " + status, "CSeq: " + dialog.getLocalSeqNumber() + " " + request.getMethod());
    }

    private void respond(ServerTransaction transaction, int status) throws Exception {
        var request = (SIPRequest) transaction.getRequest();
        SIPResponse response = request.createResponse(status);
        response.setToTag(tag);
        if (request.getMethod().equals(Request.INVITE) && status == Response.OK) {
            describeMedia(response, directionAnswering(request.toString()));
            sendToneTo(request);
        }
        transaction.sendResponse(response);
    }

    private synchronized void describeMedia(Message message, String direction) throws Exception {
        String sdp = """
                v=0
                o=- 1 %1$d IN IP4 %2$s
                s=-
                c=IN IP4 %2$s
                t=0 0
                m=audio %3$d RTP/AVP 8
                a=%4$s
                """.formatted(++sdpVersion, HOST, rtpPort(), direction);
        message.setHeader(HEADERS.createHeader("Contact", "<sip:%s@%s:%d>".formatted(number, HOST, port)));
        message.setContent(sdp.replace("\n", "\r\n"), HEADERS.createContentTypeHeader("application", "sdp"));
    }

    // RFC 3264 6.1.
    private static String directionAnswering(String offer) {
        if (offer.contains("a=inactive")) {
            return "inactive";
        }
        return offer.contains("a=sendonly") ? "recvonly" : "sendrecv";
    }

    private void sendToneTo(SIPMessage description) {
        Matcher sdp = AUDIO.matcher(new String(description.getRawContent(), StandardCharsets.UTF_8));
        assertThat(sdp.find()).as("audio in %s", description).isTrue();
        if (!mute) {
            audio.sendTo(new InetSocketAddress(sdp.group(1), Integer.parseInt(sdp.group(2))));
        }
    }

    /** A failure or a time-out shows as a message that the test misses. */
    private final class Listener implements SipListener {
        @Override
        public void processRequest(RequestEvent event) {
            var request = (SIPRequest) event.getRequest();
            try {
                if (request.getToTag() == null) {
                    ringing = provider.getNewServerTransaction(request);
                    dialog = ringing.getDialog();
                    respond(ringing, Response.RINGING);
                } else if (!request.getMethod().equals(Request.ACK)) {
                    respond(event.getServerTransaction(), Response.OK);
                }
                received.add(request.toString());
            } catch (Exception e) {
                received.add("a request that it could not answer: " + e);
            }
        }

        @Override
        public void processResponse(ResponseEvent event) {
            var response = (SIPResponse) event.getResponse();
            try {
                if (response.getStatusCode() == Response.OK
                        && response.getCSeq().getMethod().equals(Request.INVITE)) {
                    dialog.sendAck(dialog.createAck(response.getCSeq().getSeqNumber()));
                    sendToneTo(response);
                }
                received.add(response.toString());
            } catch (Exception e) {
                received.add("a response that it could not acknowledge: " + e);
            }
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
