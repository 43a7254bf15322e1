package org.openmgcf.tools.demo;

import gov.nist.javax.sip.Utils;
import gov.nist.javax.sip.header.HeaderFactoryImpl;
import gov.nist.javax.sip.header.extensions.ReplacesHeader;
import gov.nist.javax.sip.message.MessageFactoryImpl;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.InvalidArgumentException;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.header.Header;
import javax.sip.header.HeaderFactory;
import javax.sip.message.Message;
import javax.sip.message.MessageFactory;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.openmgcf.media.control.MediaDescription;
import org.openmgcf.tools.audio.ToneParty;

/** One end of one call, on JAIN-SIP's dialogs and transactions. It sends only when it is told to. */
final class SipCall {
    private static final MessageFactory MESSAGES = new MessageFactoryImpl();
    private static final HeaderFactory HEADERS = new HeaderFactoryImpl();

    /** The discard port, for a phone without audio. */
    private static final int NO_RTP = 9;

    private interface JainSipStep {
        void run() throws SipException, ParseException, InvalidArgumentException;
    }

    private final Ims ims;
    private final String number;
    private final Optional<ToneParty> audio;
    private final String tag = Utils.getInstance().generateTag();
    private @Nullable Dialog dialog;
    private final Map<String, ServerTransaction> latestByMethod = new HashMap<>();
    private long latestInvite;
    private int sdpVersion;

    SipCall(Ims ims, String number, Optional<ToneParty> audio) {
        this.ims = ims;
        this.number = number;
        this.audio = audio;
    }

    static String uri(String number) {
        return "sip:" + number + "@" + Ims.DOMAIN + ";user=phone";
    }

    /** @param port the next hop's, on loopback */
    void invite(String called, int port, String... headers) {
        attempt(() -> {
            Request invite = MESSAGES.createRequest(String.join(
                    "\r\n",
                    "INVITE sip:" + called + "@" + Ims.HOST + ":" + port + ";user=phone SIP/2.0",
                    "Via: SIP/2.0/UDP " + address() + ";branch="
                            + Utils.getInstance().generateBranchId(),
                    "Max-Forwards: 70",
                    "From: <" + uri(number) + ">;tag=" + tag,
                    "To: <" + uri(called) + ">",
                    "Call-ID: " + ims.provider().getNewCallId().getCallId(),
                    "CSeq: 1 INVITE",
                    "\r\n"));
            add(invite, contact(), assertedIdentity());
            add(invite, headers);
            describeMedia(invite, "sendrecv");
            ClientTransaction transaction = ims.provider().getNewClientTransaction(invite);
            dialog = transaction.getDialog();
            latestInvite = 1;
            transaction.sendRequest();
        });
    }

    void reinvite(String direction) {
        attempt(() -> {
            Request invite = dialog().createRequest(Request.INVITE);
            describeMedia(invite, direction);
            send(invite);
            latestInvite = dialog().getLocalSeqNumber();
        });
    }

    void acknowledge() {
        attempt(() -> dialog().sendAck(dialog().createAck(latestInvite)));
    }

    void refer(String target) {
        attempt(() -> {
            Request refer = dialog().createRequest(Request.REFER);
            add(refer, "Refer-To: <" + target + ">", "Referred-By: <" + uri(number) + ">");
            // RFC 5057: the subscription keeps the dialog alive after a BYE.
            dialog().terminateOnBye(false);
            send(refer);
        });
    }

    void bye() {
        attempt(() -> send(dialog().createRequest(Request.BYE)));
    }

    /** Makes a request the one of its method that {@link #respond} answers. */
    void receive(Ims.Received received) {
        audio.ifPresent(party -> sendTone(party, received.message()));
        ServerTransaction transaction = received.transaction();
        if (transaction != null) {
            latestByMethod.put(received.message().getCSeq().getMethod(), transaction);
            dialog = dialog == null ? transaction.getDialog() : dialog;
        }
    }

    /** The value of Replaces in the latest INVITE received, or an empty string. */
    String receivedReplaces() {
        Header header = latest(Request.INVITE).getRequest().getHeader(ReplacesHeader.NAME);
        return header instanceof ReplacesHeader replaces
                ? replaces(replaces.getCallId(), replaces.getToTag(), replaces.getFromTag())
                : "";
    }

    void respond(String method, int status) {
        ServerTransaction transaction = latest(method);
        var request = (SIPRequest) transaction.getRequest();
        attempt(() -> {
            SIPResponse response = request.createResponse(status);
            if (request.getToTag() == null) {
                response.setToTag(tag);
                add(response, assertedIdentity());
            }
            if (method.equals(Request.INVITE)) {
                add(response, contact());
                if (status == Response.OK) {
                    describeMedia(response, directionAnswering(request));
                }
            }
            transaction.sendResponse(response);
        });
    }

    boolean includes(SIPMessage message) {
        return message.getCallId().getCallId().equals(dialog().getCallId().getCallId());
    }

    /** The Replaces value by which the other end knows this dialog (RFC 3891 3). */
    String replaces() {
        return replaces(dialog().getCallId().getCallId(), dialog().getRemoteTag(), dialog().getLocalTag());
    }

    private static String replaces(String callId, String toTag, String fromTag) {
        return callId + ";to-tag=" + toTag + ";from-tag=" + fromTag;
    }

    /** Whatever the direction, and even after the call, so that it is the media gateway that has to keep it out. */
    private static void sendTone(ToneParty party, SIPMessage message) {
        MediaDescription.parse(message.toString())
                .flatMap(MediaDescription::address)
                .ifPresent(address -> party.sendTo(new InetSocketAddress(NetUtil.LOCALHOST4, address.port())));
    }

    private ServerTransaction latest(String method) {
        return Objects.requireNonNull(latestByMethod.get(method));
    }

    private void send(Request request) throws SipException {
        dialog().sendRequest(ims.provider().getNewClientTransaction(request));
    }

    private void describeMedia(Message message, String direction) throws ParseException {
        String sdp = """
                v=0
                o=- 1 %1$s IN IP4 %2$s
                s=-
                c=IN IP4 %2$s
                t=0 0
                m=audio %4$s RTP/AVP 8
                a=rtpmap:8 PCMA/8000
                a=%3$s
                """.formatted(
                        ++sdpVersion,
                        Ims.HOST,
                        direction,
                        audio.map(party -> party.address().getPort()).orElse(NO_RTP));
        message.setContent(sdp.replace("\n", "\r\n"), HEADERS.createContentTypeHeader("application", "sdp"));
    }

    // RFC 3264 6.1.
    private static String directionAnswering(SIPMessage offer) {
        String sdp = offer.toString();
        if (sdp.contains("a=inactive")) {
            return "inactive";
        }
        return sdp.contains("a=sendonly") ? "recvonly" : "sendrecv";
    }

    private String address() {
        return Ims.HOST + ":" + ims.port();
    }

    private String contact() {
        return "Contact: <sip:" + number + "@" + address() + ">";
    }

    private String assertedIdentity() {
        return "P-Asserted-Identity: <" + uri(number) + ">";
    }

    private Dialog dialog() {
        return Objects.requireNonNull(dialog);
    }

    private static void add(Message message, String... headers) throws ParseException {
        for (String header : headers) {
            String[] nameAndValue = header.split(": ", 2);
            message.addHeader(HEADERS.createHeader(nameAndValue[0], nameAndValue[1]));
        }
    }

    private static void attempt(JainSipStep step) {
        try {
            step.run();
        } catch (SipException | ParseException | InvalidArgumentException e) {
            throw new Mismatch("that JAIN-SIP can send the script's next message", e);
        }
    }
}
