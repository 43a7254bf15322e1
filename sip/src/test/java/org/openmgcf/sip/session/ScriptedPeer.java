package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.message.MalformedSipException;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipParser;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;

/** Stands in for the network. A test writes the peer's messages as text, and checks ours in order. */
final class ScriptedPeer implements SipTransport {
    static final Endpoint ADDRESS = endpoint(Protocol.UDP, "192.0.2.1", 5070);
    static final InetSocketAddress GATEWAY = new InetSocketAddress("192.0.2.9", 5060);
    static final String CONTACT = "Contact: <sip:peer@192.0.2.1:5070>";

    /** Among a message's headers, this gives it a session description. */
    static final String SDP = "Content-Type: application/sdp";

    static final String SDP_TEXT =
            "v=0\r\no=- 1 1 IN IP4 192.0.2.1\r\ns=-\r\nc=IN IP4 192.0.2.1\r\nt=0 0\r\nm=audio 4000 RTP/AVP 8\r\n";

    record Sent(Flow flow, Octets octets, Runnable onFailure) {}

    final List<Sent> history = new ArrayList<>();
    Endpoint source = ADDRESS;
    boolean hasTcpListener = true;
    UnaryOperator<String> onTheWay = message -> message;

    private Receiver receiver;
    private int checked;
    private int branches;

    static Endpoint endpoint(Protocol protocol, String literal, int port) {
        return new Endpoint(protocol, new InetSocketAddress(literal, port));
    }

    @Override
    public void deliverTo(Receiver attached) {
        receiver = attached;
    }

    @Override
    public Optional<Flow> flowTo(Endpoint remote) {
        return remote.host() instanceof Inet4Address && (hasTcpListener || remote.protocol() != Protocol.TCP)
                ? Optional.of(new Flow(GATEWAY, remote))
                : Optional.empty();
    }

    @Override
    public void send(Flow flow, Octets message, Runnable onFailure) {
        history.add(new Sent(flow, message, onFailure));
    }

    void sends(Octets message) {
        receiver.onMessage(new Flow(GATEWAY, source), message);
    }

    void sends(String message) {
        sends(Octets.copyOf(onTheWay.apply(message).getBytes(StandardCharsets.UTF_8)));
    }

    void responds(SipRequest request, int status, String... headers) {
        respondsAs("callee", request, status, headers);
    }

    void respondsAs(String tag, SipRequest request, int status, String... headers) {
        var lines = new ArrayList<>(List.of("SIP/2.0 " + status + " Whatever"));
        for (String name : List.of("Via", "From", "Call-ID", "CSeq")) {
            lines.add(name + ": " + request.headers().first(name).orElseThrow());
        }
        lines.add("To: " + request.to() + (request.to().tag().isPresent() ? "" : ";tag=" + tag));
        sends(text(lines, headers));
    }

    SipResponse expects(int status) {
        SipMessage message = next();
        assertThat(message.startLine()).startsWith("SIP/2.0 " + status);
        return (SipResponse) message;
    }

    SipRequest expects(Method method) {
        SipMessage message = next();
        assertThat(message.startLine()).startsWith(method + " ");
        return (SipRequest) message;
    }

    void expectsNothing() {
        assertThat(takeAll()).isEmpty();
    }

    /** The start lines of all that has not been checked. */
    List<String> takeAll() {
        var lines = new ArrayList<String>();
        while (checked < history.size()) {
            byte[] octets = history.get(checked++).octets().toArray();
            lines.add(new String(octets, StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow());
        }
        return lines;
    }

    Sent last() {
        return history.get(checked - 1);
    }

    Leg newLeg() {
        return new Leg("call-" + ++branches, "<sip:caller@ims.example>;tag=caller", "<sip:+4930123@gw.example>");
    }

    /** The peer's side of a call that we made. */
    Leg calleeOf(SipRequest invite) {
        return new Leg(
                invite.callId(), invite.to() + ";tag=callee", invite.from().toString());
    }

    private SipMessage next() {
        assertThat(history).as("messages sent").hasSizeGreaterThan(checked);
        try {
            return SipParser.parse(history.get(checked++).octets());
        } catch (MalformedSipException e) {
            throw new AssertionError(e);
        }
    }

    private static String text(List<String> lines, String... headers) {
        var all = new ArrayList<>(lines);
        all.addAll(List.of(headers));
        if (all.stream().noneMatch(line -> line.startsWith("Contact:"))) {
            all.add(CONTACT);
        }
        String body = all.contains(SDP) ? SDP_TEXT : "";
        return String.join("\r\n", all) + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
    }

    /** The peer's side of one dialog. */
    final class Leg {
        final String callId;

        private final String from;
        private String to;
        private int sequence = 10;
        private int inviteSequence;
        private int inviteBranch;

        private Leg(String callId, String from, String to) {
            this.callId = callId;
            this.from = from;
            this.to = to;
        }

        /** Writes the next request without sending it. */
        String request(String method, String... headers) {
            sequence++;
            branches++;
            if (method.equals("INVITE")) {
                inviteSequence = sequence;
                inviteBranch = branches;
            }
            return request(method, sequence, branches, headers);
        }

        String sends(String method, String... headers) {
            String request = request(method, headers);
            ScriptedPeer.this.sends(request);
            return request;
        }

        void learnsTag(SipResponse response) {
            to = response.to().toString();
        }

        void acks(SipResponse response, String... headers) {
            learnsTag(response);
            int branch = response.isSuccess()
                    ? ++branches
                    : Integer.parseInt(response.topVia().branch().substring(7));
            ScriptedPeer.this.sends(request("ACK", response.cseq().number(), branch, headers));
        }

        void acksFirstInvite(String tag) {
            to += ";tag=" + tag;
            ScriptedPeer.this.sends(request("ACK", inviteSequence, ++branches));
        }

        void cancels(String... headers) {
            ScriptedPeer.this.sends(request("CANCEL", inviteSequence, inviteBranch, headers));
        }

        String replaces() {
            return callId + ";to-tag=" + tag(to) + ";from-tag=" + tag(from);
        }

        String targetDialog() {
            return callId + ";local-tag=" + tag(to) + ";remote-tag=" + tag(from);
        }

        private static String tag(String address) {
            return address.substring(address.indexOf("tag=") + 4);
        }

        private String request(String method, long number, int branch, String... headers) {
            return text(
                    List.of(
                            method + " sip:+4930123@gw.example SIP/2.0",
                            "Via: SIP/2.0/" + source.protocol() + " 192.0.2.1:5070;branch=z9hG4bK" + branch,
                            "From: " + from,
                            "To: " + to,
                            "Call-ID: " + callId,
                            "CSeq: " + number + " " + method),
                    headers);
        }
    }
}
