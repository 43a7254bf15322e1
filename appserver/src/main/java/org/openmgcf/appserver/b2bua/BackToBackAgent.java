package org.openmgcf.appserver.b2bua;

import java.net.InetAddress;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openmgcf.core.Environment;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.header.Replaces;
import org.openmgcf.sip.header.TargetDialog;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transaction.Identifiers;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transaction.SipTimers;
import org.openmgcf.sip.transaction.TransactionLayer;
import org.openmgcf.sip.transaction.TransactionUser;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.SipTransport;

/**
 * A routeing back-to-back user agent (TS 24.229 5.7.5) on one transport. It, its calls and its legs may be used on the
 * call thread only.
 */
public final class BackToBackAgent {
    /** What it holds at present. */
    public record Usage(int calls, int dialogs, int transactions) {
        public static final Usage NONE = new Usage(0, 0, 0);
    }

    private static final int MAX_TRANSACTIONS = 200_000;
    private static final Headers ALLOW = Headers.of(
            HeaderNames.ALLOW, "INVITE, ACK, CANCEL, BYE, OPTIONS, PRACK, UPDATE, INFO, REFER, SUBSCRIBE, NOTIFY");

    private final Stack stack;

    /** Starts to receive at once. */
    public BackToBackAgent(
            Environment environment,
            SipTransport transport,
            SipTimers timers,
            Network network,
            Application application) {
        var transactions = new TransactionLayer(environment, transport, timers, MAX_TRANSACTIONS, new Core());
        stack = new Stack(
                environment,
                timers,
                transactions,
                new Identifiers(environment),
                new Router(transport, network),
                new Legs(),
                new Calls(),
                application);
        transport.deliverTo(transactions);
    }

    /** Our leg in the dialog that a party names in Replaces. */
    public Optional<Leg> legNamedBy(Replaces replaces) {
        return stack.legs().namedBy(replaces);
    }

    /** The same call as the party beyond us knows it. The Replaces of an INVITE is translated without asking. */
    public Replaces translated(Replaces replaces) {
        return stack.legs().translated(replaces);
    }

    /** Whether a URI is the literal address of one of our listeners. */
    public boolean isOwn(Uri uri, Flow arrival) {
        return stack.router().isOwn(uri, arrival);
    }

    /**
     * Calls a new party, and joins it to a confirmed leg that is not reserved.
     *
     * @param onProgress gets the status of each provisional response
     * @return nothing if no route leads to the target
     */
    public Optional<Splice> splice(Leg staying, Draft invite, IntConsumer onProgress) {
        return stack.router().flowFor(invite).map(flow -> Splice.toNewParty(stack, staying, invite, flow, onProgress));
    }

    /**
     * Joins two confirmed legs that are not reserved.
     *
     * @param amend changes the headers of the re-INVITE to the other leg
     */
    public Splice splice(Leg staying, Leg other, UnaryOperator<Headers> amend) {
        return Splice.toLeg(stack, staying, other, amend);
    }

    /**
     * Accounts for a call that was cancelled while it waited in the {@link Application#queue}.
     *
     * @param onStart gets the call, which then ends at once
     */
    public void noteCancelled(SipRequest invite, SipRequest cancel, Endpoint source, Consumer<Call> onStart) {
        Call call = Call.neverForwarded(stack, invite, source);
        onStart.accept(call);
        call.end(Ending.byRequest(Ending.By.CALLER, Status.REQUEST_TERMINATED, cancel));
    }

    public Usage usage() {
        return new Usage(
                stack.calls().count(),
                stack.legs().count(),
                stack.transactions().count());
    }

    public boolean takesCalls() {
        return stack.calls().takeMore();
    }

    /** From now on a new INVITE gets 503, and so does OPTIONS. */
    public void refuseNewCalls() {
        stack.calls().refuseNew();
    }

    public void clearAllCalls(String why) {
        stack.calls().all().forEach(call -> call.clear(Ending.TEMPORARY_FAILURE, why));
        stack.legs().all().forEach(leg -> leg.hangUp(Headers.NONE));
    }

    private void outsideDialog(ServerTransaction transaction) {
        switch (transaction.request().method()) {
            case INVITE -> onInvite(transaction);
            case REFER -> onReferOutsideDialog(transaction);
            case OPTIONS ->
                transaction.respond(takesCalls() ? Status.OK : Status.SERVICE_UNAVAILABLE, ALLOW, Body.NONE);
            case MESSAGE, PUBLISH, REGISTER, SUBSCRIBE ->
                transaction.refuse(Refusal.of(Status.METHOD_NOT_ALLOWED, ALLOW));
            default -> transaction.respond(Status.DOES_NOT_EXIST);
        }
    }

    private void onInvite(ServerTransaction invite) {
        Headers headers = invite.request().headers();
        if (headers.address(HeaderNames.CONTACT).isEmpty()) {
            stack.refuseMalformed(invite, "Missing or malformed Contact header");
        } else if (headers.number(HeaderNames.MAX_FORWARDS).equals(Optional.of(0L))) {
            invite.respond(Status.TOO_MANY_HOPS);
        } else if (!takesCalls() || stack.transactions().isFull()) {
            invite.respond(Status.SERVICE_UNAVAILABLE);
        } else {
            stack.application().onInvite(new IncomingCall(stack, invite));
        }
    }

    private void onReferOutsideDialog(ServerTransaction refer) {
        Headers headers = refer.request().headers();
        Optional<TargetDialog> target = headers.first(HeaderNames.TARGET_DIALOG).flatMap(TargetDialog::parse);
        if (!headers.has(HeaderNames.TARGET_DIALOG)) {
            refer.refuse(new Refusal(Status.FORBIDDEN, "REFER outside a dialog needs Target-Dialog", Headers.NONE));
        } else if (target.isEmpty()) {
            stack.refuseMalformed(refer, "Malformed Target-Dialog header");
        } else if (headers.address(HeaderNames.CONTACT).isEmpty()) {
            stack.refuseMalformed(refer, "Missing or malformed Contact header");
        } else {
            stack.legs()
                    .namedBy(target.get())
                    .ifPresentOrElse(
                            sender -> onRefer(refer, sender, () -> Leg.forSubscription(stack, refer)),
                            () -> refer.respond(Status.DOES_NOT_EXIST));
        }
    }

    private void insideDialog(Leg leg, ServerTransaction transaction) {
        if (!leg.admits(transaction.request())) {
            transaction.refuse(new Refusal(Status.SERVER_INTERNAL_ERROR, "CSeq is out of order", Headers.NONE));
        } else if (transaction.request().method() == Method.REFER) {
            onRefer(transaction, leg, () -> leg);
        } else if (!Referral.handles(leg, transaction)) {
            Relay.pass(stack, leg, transaction);
        }
    }

    private void onRefer(ServerTransaction refer, Leg sender, Supplier<Leg> subscriber) {
        if (sender.isEnded()) {
            refer.respond(Status.DOES_NOT_EXIST);
        } else if (Stream.concat(Stream.of(sender), sender.peer().stream())
                .anyMatch(leg -> leg.subscriptions().size() >= Referral.MAX_PER_LEG)) {
            refer.respond(Status.REQUEST_PENDING);
        } else {
            stack.application().onRefer(new Referral(stack, refer, sender, subscriber.get()));
        }
    }

    /** The agent as the transactions see it. */
    private final class Core implements TransactionUser {
        @Override
        public boolean isPeer(InetAddress host) {
            return stack.router().network().isPeer(host);
        }

        @Override
        public Optional<String> nameOf(Endpoint peer) {
            return stack.router().network().nameOf(peer);
        }

        @Override
        public CallQueue queue() {
            return stack.application().queue();
        }

        @Override
        public void onRequest(ServerTransaction transaction) {
            SipRequest request = transaction.request();
            if (request.method() == Method.UNKNOWN) {
                transaction.refuse(Refusal.of(Status.NOT_IMPLEMENTED, ALLOW));
            } else if (request.to().tag().isEmpty()) {
                outsideDialog(transaction);
            } else {
                stack.legs()
                        .find(DialogId.ofReceived(request))
                        .ifPresentOrElse(
                                leg -> insideDialog(leg, transaction),
                                () -> transaction.respond(Status.DOES_NOT_EXIST));
            }
        }

        @Override
        public void onAck(SipRequest ack, Endpoint source) {
            stack.legs()
                    .find(DialogId.ofReceived(ack))
                    .ifPresent(leg -> leg.invites().onAck(ack));
        }
    }
}
