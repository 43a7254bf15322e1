package org.openmgcf.sip.session;

import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Replaces;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transaction.Identifiers;
import org.openmgcf.sip.transaction.NoResponse;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transaction.TransactionLayer;
import org.openmgcf.sip.transaction.TransactionUser;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;

/** Makes and takes calls over one transport. It and its sessions may be used on the call thread only. */
public final class UserAgent {
    private final Stack stack;
    private final RequestRouter router;
    private final Identifiers identifiers;

    /** Starts to receive at once. */
    public UserAgent(
            Environment environment, SipTransport transport, SipSettings settings, SipApplication application) {
        var transactions =
                new TransactionLayer(environment, transport, settings.timers(), settings.maxTransactions(), new Core());
        var dialogs = new Dialogs(environment.clock(), settings.timers().timeout());
        stack = new Stack(environment, settings, transport, transactions, dialogs, application);
        router = new RequestRouter(stack);
        identifiers = new Identifiers(environment);
        transport.deliverTo(transactions);
    }

    /**
     * Starts a call. The listener hears nothing before this returns. After a provisional response SIP sets no time
     * limit, so the application needs one of its own.
     *
     * @param peer where the INVITE is sent, whatever the URIs say; but a {@code sips:} Request-URI leaves only over TLS
     * @param from gets its tag here
     * @param headers may replace the default Max-Forwards, Contact, Allow and Supported
     * @param body must hold the offer, because the ACK is sent without a body
     */
    public Session invite(
            Endpoint peer,
            Uri requestUri,
            NameAddress from,
            NameAddress to,
            Headers headers,
            Body body,
            SessionListener listener) {
        return start(new InviteSeries(identifiers, from), peer, requestUri, to, new Content(headers, body), listener);
    }

    /**
     * Starts a session of its own with the Call-ID and From of an earlier one and a higher CSeq, for overlap dialling
     * or redirection. The other parameters are those of {@link #invite}.
     *
     * @param earlier a session that we started, and that was not answered. If it is still pending, it goes on unaffected.
     */
    public Session inviteAgain(
            Session earlier,
            Endpoint peer,
            Uri requestUri,
            NameAddress to,
            Headers headers,
            Body body,
            SessionListener listener) {
        if (!(earlier instanceof OutgoingSession ours)) {
            throw new IllegalArgumentException("Only an INVITE of ours can be sent again");
        }
        return start(ours.series(), peer, requestUri, to, new Content(headers, body), listener);
    }

    /** The Supported header of a session in which the application supports one more extension. */
    public static Headers supporting(String extension) {
        return Capabilities.supportedAnd(extension);
    }

    /** Whether there is a listener of the endpoint's protocol and address family. */
    public boolean canReach(Endpoint peer) {
        return stack.transport().flowTo(peer).isPresent();
    }

    /** Sends OPTIONS outside any dialog, to a peer that it {@link #canReach}. */
    public void options(Endpoint peer, Uri requestUri, ResponseListener listener) {
        Flow flow = stack.transport().flowTo(peer).orElseThrow();
        SipRequest options = SipRequest.builder(Method.OPTIONS, requestUri)
                .header(HeaderNames.MAX_FORWARDS, Dialog.MAX_FORWARDS)
                .header(
                        HeaderNames.FROM,
                        NameAddress.of(SipUri.of(HostPort.of(flow.local()))).withParameter("tag", identifiers.tag()))
                .header(HeaderNames.TO, NameAddress.of(requestUri))
                .header(HeaderNames.CALL_ID, identifiers.callId())
                .sequence(1)
                .header(HeaderNames.ACCEPT, Body.SDP)
                .build();
        stack.transactions().send(options, flow, listener);
    }

    /** The session, not yet ended, in the dialog that a Replaces value names from either side. */
    public Optional<Session> find(Replaces replaces) {
        return stack.dialogs().sessionEitherWay(router.dialogNamedBy(replaces));
    }

    public Usage usage() {
        return new Usage(
                stack.transactions().count(),
                stack.dialogs().count(),
                stack.dialogs().subscriptionCount());
    }

    private Session start(
            InviteSeries series,
            Endpoint peer,
            Uri requestUri,
            NameAddress to,
            Content given,
            SessionListener listener) {
        Optional<Flow> flow =
                flowForNewCall(peer).filter(way -> !requestUri.isSecure() || way.protocol() == Protocol.TLS);
        Headers defaults = Headers.of(HeaderNames.MAX_FORWARDS, Dialog.MAX_FORWARDS)
                .withEach(
                        HeaderNames.CONTACT,
                        flow.map(way -> Dialog.contactFor(requestUri, way)).stream()
                                .toList())
                .with(Capabilities.OF_SESSION);
        var content = new Content(given.headers().withDefaults(defaults), given.body());
        var session = new OutgoingSession(stack, peer, series, requestUri, to, content);
        session.attach(listener);
        flow.ifPresentOrElse(
                session::start,
                () -> stack.clock().schedule(Duration.ZERO, () -> session.onNoResponse(NoResponse.TRANSPORT_ERROR)));
        return session;
    }

    private Optional<Flow> flowForNewCall(Endpoint peer) {
        if (stack.transactions().isFull()) {
            stack.environment().badInput().report(Counter.SIP_LIMIT_REACHED, peer, "Too many SIP transactions");
            return Optional.empty();
        }
        return stack.transport().flowTo(peer);
    }

    /** What RFC 3261 calls the user agent core, as the transactions see it. */
    private final class Core implements TransactionUser {
        @Override
        public boolean isPeer(InetAddress host) {
            return stack.application().isPeer(host);
        }

        @Override
        public Optional<String> nameOf(Endpoint peer) {
            return stack.application().nameOf(peer);
        }

        /** RFC 3325 5. */
        @Override
        public SipMessage screened(SipMessage message, Endpoint source) {
            return message.headers().has(HeaderNames.P_ASSERTED_IDENTITY)
                            && !stack.application().isTrusted(source)
                    ? message.without(HeaderNames.P_ASSERTED_IDENTITY)
                    : message;
        }

        @Override
        public CallQueue queue() {
            return stack.application().queue();
        }

        @Override
        public void onRequest(ServerTransaction transaction) {
            router.onRequest(transaction);
        }

        @Override
        public void onAck(SipRequest ack, Endpoint source) {
            router.onAck(ack, source);
        }
    }
}
