package org.openmgcf.sip.transaction;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.Clock;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.Parameters;
import org.openmgcf.sip.header.Via;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.MalformedSipException;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipParser;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.SipTransport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Owns all transactions, and matches each message from the transport to one of them. */
public final class TransactionLayer implements SipTransport.Receiver {
    private static final Logger LOG = LoggerFactory.getLogger(TransactionLayer.class);

    private static final Refusal OVERLOADED =
            Refusal.of(Status.SERVICE_UNAVAILABLE, Headers.of(HeaderNames.RETRY_AFTER, 1));
    private static final int FINISHED_FOR_EACH_OPEN = 4;

    private final Environment environment;
    private final SipTransport transport;
    private final SipTimers timers;
    private final int maxTransactions;
    private final TransactionUser user;
    private final Identifiers identifiers;
    private final LargeRequests largeRequests;
    private final Map<ServerKey, ServerTransaction> servers = new HashMap<>();
    private final FinishedTransactions finished;
    private final Set<String> outsideDialogs = new HashSet<>();
    private final Map<ClientTransaction.Key, ClientTransaction> clients = new HashMap<>();

    public TransactionLayer(
            Environment environment,
            SipTransport transport,
            SipTimers timers,
            int maxTransactions,
            TransactionUser user) {
        this.environment = environment;
        this.transport = transport;
        this.timers = timers;
        this.maxTransactions = maxTransactions;
        this.user = user;
        this.identifiers = new Identifiers(environment);
        this.finished = new FinishedTransactions(
                environment.clock(),
                timers.timeout(),
                FINISHED_FOR_EACH_OPEN * maxTransactions,
                outsideDialogs::remove);
        this.largeRequests = new LargeRequests(environment.clock(), transport);
    }

    public int count() {
        return countOpen() + finished.count();
    }

    /** Whether new calls must be refused. */
    public boolean isFull() {
        return countOpen() >= maxTransactions;
    }

    /** Adds a Via and sends. */
    public InviteClientTransaction sendInvite(SipRequest invite, Flow flow, ResponseListener listener) {
        var transaction = new InviteClientTransaction(this, withVia(invite, flow), flow, listener);
        transaction.start();
        return transaction;
    }

    /** Adds a Via to a request other than INVITE, ACK or CANCEL, and sends it. */
    public void send(SipRequest request, Flow flow, ResponseListener listener) {
        new NonInviteClientTransaction(this, withVia(request, flow), flow, listener).start();
    }

    /** Adds a Via to the ACK for a 2xx. Each run of the result sends that same ACK. */
    public Runnable prepareAck(SipRequest ack, Flow flow) {
        Octets octets = withVia(ack, flow).encode();
        return () -> transport.send(flow, octets, () -> {});
    }

    @Override
    public boolean isPeer(InetAddress host) {
        return user.isPeer(host);
    }

    @Override
    public Optional<String> nameOf(Endpoint peer) {
        return user.nameOf(peer);
    }

    @Override
    public void onMessage(Flow flow, Octets octets) {
        try {
            SipMessage message = user.screened(SipParser.parse(octets), flow.remote());
            if (!isPeer(flow.remote().host())) {
                boolean answerable = message instanceof SipRequest request && request.method() != Method.ACK;
                turnAway(answerable ? message.headers() : Headers.NONE, flow);
            } else if (message instanceof SipRequest request) {
                onRequest(request, flow);
            } else {
                onResponse((SipResponse) message, flow.remote());
            }
        } catch (MalformedSipException e) {
            onMalformed(e, flow);
        }
    }

    private void onMalformed(MalformedSipException malformed, Flow flow) {
        if (!isPeer(flow.remote().host())) {
            turnAway(malformed.requestHeaders(), flow);
            return;
        }
        Counter kind = malformed.status() == Status.MESSAGE_TOO_LARGE ? Counter.SIP_OVERSIZED : Counter.SIP_MALFORMED;
        environment.badInput().report(kind, flow.remote(), malformed.problem());
        refuseStatelessly(
                malformed.requestHeaders(), flow, new Refusal(malformed.status(), malformed.problem(), Headers.NONE));
    }

    private void turnAway(Headers request, Flow flow) {
        environment.badInput().report(Counter.SIP_FORBIDDEN, flow.remote(), "This host is not a configured SIP peer");
        refuseStatelessly(request, flow, Refusal.of(Status.FORBIDDEN));
    }

    private void onResponse(SipResponse response, Endpoint source) {
        ClientTransaction transaction = clients.get(ClientTransaction.Key.of(response));
        // RFC 3261 8.1.3.3: a response with a second Via was meant for a proxy.
        if (transaction == null || response.headers().elements(HeaderNames.VIA).size() > 1) {
            environment
                    .badInput()
                    .report(Counter.SIP_UNMATCHED, source, response.startLine() + " answers no request of ours");
        } else {
            transaction.receive(response);
        }
    }

    private void onRequest(SipRequest request, Flow flow) {
        ServerKey key = ServerKey.of(request, flow.remote());
        ServerTransaction known = servers.get(key);
        Optional<FinishedTransactions.Remains> remains = finished.find(key);
        if (known != null) {
            known.receive(request);
        } else if (request.method() == Method.ACK) {
            onAck(request, flow.remote());
        } else if (remains.isPresent()) {
            repeatResponse(remains.get());
        } else if (startsACall(request) && user.queue().sheds(request, flow.remote())) {
            shed(key, request, flow);
        } else if (countOpen() >= limitFor(request)) {
            environment.badInput().report(Counter.SIP_LIMIT_REACHED, flow.remote(), "Too many SIP transactions");
            refuseStatelessly(request.headers(), flow, Refusal.of(Status.SERVICE_UNAVAILABLE));
        } else if (request.method() == Method.CANCEL) {
            onCancel(key, request, flow);
        } else {
            onNewRequest(key, request, flow);
        }
    }

    private int countOpen() {
        return servers.size() + clients.size();
    }

    /** Only the response is kept. Without it, a copy of the INVITE might be let in after its caller has gone. */
    private void shed(ServerKey key, SipRequest invite, Flow flow) {
        String tag = statelessTag(invite.topVia());
        ReturnPath path = ReturnPath.of(invite, flow, tag);
        Octets response = path.response(OVERLOADED).encode();
        finished.add(key, null, tag, path.flow(), response);
        transport.send(path.flow(), response, () -> {});
    }

    // RFC 3261 8.2.7: the ACK of a stateless refusal is ignored.
    private void onAck(SipRequest ack, Endpoint source) {
        if (!ack.to().tag().equals(Optional.of(statelessTag(ack.topVia())))) {
            user.onAck(ack, source);
        }
    }

    private void repeatResponse(FinishedTransactions.Remains remains) {
        if (remains.response().length() > 0) {
            transport.send(remains.flow(), remains.response(), () -> {});
        }
    }

    /** An INVITE with Replaces belongs to a call that exists. */
    private static boolean startsACall(SipRequest request) {
        return request.method() == Method.INVITE
                && request.to().tag().isEmpty()
                && !request.headers().has(HeaderNames.REPLACES);
    }

    /** Calls that exist get half as much again, so that they can still be cleared when new ones are refused. */
    private long limitFor(SipRequest request) {
        boolean existingCall =
                request.method() == Method.CANCEL || request.to().tag().isPresent();
        return existingCall ? maxTransactions * 3L / 2 : maxTransactions;
    }

    /** RFC 3261 9.2. */
    private void onCancel(ServerKey key, SipRequest cancel, Flow flow) {
        ServerKey aim = ServerKey.cancelledBy(cancel, flow.remote());
        Optional<ServerTransaction> invite = Optional.ofNullable(servers.get(aim));
        Optional<String> tag = invite.map(ServerTransaction::localTag)
                .or(() -> finished.find(aim).map(FinishedTransactions.Remains::localTag));
        open(key, cancel, flow, tag.orElseGet(identifiers::tag))
                .respond(tag.isPresent() ? Status.OK : Status.DOES_NOT_EXIST);
        invite.ifPresent(transaction -> transaction.cancel(cancel));
    }

    private void onNewRequest(ServerKey key, SipRequest request, Flow flow) {
        ServerTransaction transaction = open(key, request, flow, identifiers.tag());
        if (request.to().tag().isEmpty() && !transaction.isFirstCopyAmong(outsideDialogs)) {
            transaction.respond(Status.LOOP_DETECTED);
        } else if (startsACall(request)) {
            transaction.whenCancelled(cancel -> {
                transaction.respond(Status.REQUEST_TERMINATED);
                user.queue().onCancelled(request, cancel, flow.remote());
            });
            user.queue().inTurn(request, flow.remote(), () -> handOver(transaction));
        } else {
            handOver(transaction);
        }
    }

    private void handOver(ServerTransaction transaction) {
        SipRequest request = transaction.request();
        if (transaction.hasResponded()) {
            // It was cancelled while it waited.
            return;
        }
        try {
            user.onRequest(transaction);
        } catch (RuntimeException e) {
            // Without a final response the transaction would stay for ever.
            LOG.error("Internal error while handling {}", request, e);
            transaction.respond(Status.SERVER_INTERNAL_ERROR);
        }
        if (request.method() == Method.INVITE && !transaction.hasResponded()) {
            transaction.respond(Status.TRYING);
        }
    }

    private ServerTransaction open(ServerKey key, SipRequest request, Flow flow, String tag) {
        ServerTransaction transaction = request.method() == Method.INVITE
                ? new InviteServerTransaction(this, key, request, flow, tag)
                : new NonInviteServerTransaction(this, key, request, flow, tag);
        servers.put(key, transaction);
        return transaction;
    }

    /** RFC 3261 8.2.7. Without a readable Via there is nobody to tell. */
    private void refuseStatelessly(Headers request, Flow source, Refusal refusal) {
        request.topVia().ifPresent(via -> {
            ReturnPath path = ReturnPath.of(request, via, source, statelessTag(via));
            transport.send(path.flow(), path.response(refusal).encode(), () -> {});
        });
    }

    /** The same for each copy of a request, and for its ACK. */
    private static String statelessTag(Via via) {
        return "s" + Integer.toHexString(via.branch().hashCode());
    }

    private SipRequest withVia(SipRequest request, Flow flow) {
        Parameters parameters =
                Parameters.NONE.with("branch", identifiers.branch()).with("rport", "");
        return request.withVia(new Via(flow.protocol().name(), HostPort.of(flow.local()), parameters));
    }

    void add(ClientTransaction.Key key, ClientTransaction transaction) {
        clients.put(key, transaction);
    }

    void remove(ClientTransaction.Key key) {
        clients.remove(key);
    }

    void remove(ServerKey key, @Nullable String merge) {
        servers.remove(key);
        outsideDialogs.remove(merge);
    }

    void finish(ServerKey key, @Nullable String merge, ServerTransaction transaction, Octets response) {
        servers.remove(key);
        // Only the CANCEL of an accepted INVITE needs the tag; any other response has it already.
        String tag = response.length() == 0 ? transaction.localTag() : "";
        finished.add(key, merge, tag, transaction.flow(), response);
    }

    Clock clock() {
        return environment.clock();
    }

    SipTimers timers() {
        return timers;
    }

    SipTransport transport() {
        return transport;
    }

    LargeRequests largeRequests() {
        return largeRequests;
    }

    TransactionUser user() {
        return user;
    }
}
