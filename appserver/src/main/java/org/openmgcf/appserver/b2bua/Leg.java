package org.openmgcf.appserver.b2bua;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.time.Timer;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transport.Flow;

/** One dialog with one party. It outlives its call for as long as a subscription or a BYE needs it. */
public final class Leg {
    private enum Phase {
        EARLY,
        CONFIRMED,
        /** Our BYE has no response yet. */
        CLOSING,
        ENDED
    }

    private final Stack stack;
    private final Descriptions descriptions = new Descriptions();
    private final Invites invites = new Invites();
    private final List<Referral> subscriptions = new ArrayList<>();
    private Dialog dialog;
    private Party party;
    private Phase phase = Phase.EARLY;
    private NameAddress shownContact;
    private Timer lingering = Timer.NONE;
    private @Nullable Call call;
    private @Nullable Leg peer;
    private @Nullable Splice splice;

    Leg(Stack stack, Dialog dialog, Party party) {
        this.stack = stack;
        this.dialog = dialog;
        this.party = party;
        this.shownContact = dialog.localContact();
        stack.legs().add(this);
    }

    /** The dialog of a REFER outside any other. It lasts only as long as its subscription. */
    static Leg forSubscription(Stack stack, ServerTransaction refer) {
        var leg = new Leg(
                stack,
                Dialog.asServer(refer.request(), refer.localTag(), refer.flow()),
                Party.senderOf(refer.request()));
        leg.phase = Phase.ENDED;
        return leg;
    }

    public Party party() {
        return party;
    }

    /** Nothing once that call has ended. */
    public Optional<Call> call() {
        return Optional.ofNullable(call);
    }

    /** The leg to which this one's messages pass. */
    public Optional<Leg> peer() {
        return Optional.ofNullable(peer);
    }

    public boolean isConfirmed() {
        return phase == Phase.CONFIRMED;
    }

    /** Whether a {@link Splice} is about to give it another peer. */
    public boolean isReserved() {
        return splice != null;
    }

    /** The way to the proxy or party with which the dialog was set up. */
    public Flow flow() {
        return dialog.flow();
    }

    /** The URIs by which this leg's party knows the other one: its Contact, and its name in From or To. */
    public List<Uri> namesOfPeer() {
        return List.of(shownContact.uri(), dialog.localUri());
    }

    /** Sends BYE, if the leg is confirmed. For one that is in a call, see {@link Call#clear}. */
    public void hangUp() {
        hangUp(Headers.NONE);
    }

    /** Leaves a party whose call has been taken away the time to hang up by itself. */
    public void hangUpAfter(Duration time) {
        if (isConfirmed()) {
            lingering = stack.clock().schedule(time, this::hangUp);
        }
    }

    void hangUp(Headers reason) {
        if (isConfirmed()) {
            close(reason, Body.NONE, response -> {});
        }
    }

    DialogId id() {
        return dialog.id();
    }

    boolean isEnded() {
        return phase == Phase.CLOSING || phase == Phase.ENDED;
    }

    Invites invites() {
        return invites;
    }

    Descriptions descriptions() {
        return descriptions;
    }

    List<Referral> subscriptions() {
        return List.copyOf(subscriptions);
    }

    NameAddress shownContact() {
        return shownContact;
    }

    void showContactIn(Headers headers) {
        shownContact = headers.address(HeaderNames.CONTACT).orElse(shownContact);
    }

    void joinTo(Leg other, Call joining) {
        peer = other;
        call = joining;
    }

    void leaveCall() {
        peer = null;
        call = null;
    }

    void reserveFor(@Nullable Splice reserving) {
        splice = reserving;
    }

    void confirm() {
        phase = Phase.CONFIRMED;
    }

    /** RFC 3261 13.2.2.4: the 2xx sets the route anew. */
    void reroute(Dialog confirmed) {
        dialog = new Dialog(
                dialog.id(),
                dialog.local(),
                dialog.remote(),
                dialog.localSequence(),
                dialog.remoteSequence(),
                confirmed.remoteTarget(),
                confirmed.routeSet(),
                dialog.flow());
    }

    /** Takes what an INVITE, an UPDATE or a response to one says of its sender. */
    void learnFrom(SipMessage message) {
        dialog = dialog.refreshedBy(message);
        party = party.updatedBy(message);
    }

    /** Whether a request is in order (RFC 3261 12.2.2). If so, it is the latest from now on. */
    boolean admits(SipRequest request) {
        boolean inOrder = dialog.isInOrder(request);
        if (inOrder) {
            dialog = dialog.afterReceiving(request);
        }
        return inOrder;
    }

    /**
     * Sends a request other than INVITE or ACK.
     *
     * @param outcome gets the final response
     * @return the request's sequence number
     */
    long send(Method method, Headers headers, Body body, Consumer<SipResponse> outcome) {
        SipRequest request = nextRequest(method, headers, body);
        stack.transactions().send(request, stack.router().flowFor(dialog), Crossing.responsesTo(response -> {
            if (!response.isProvisional()) {
                outcome.accept(response);
            }
        }));
        return request.cseq().number();
    }

    SentInvite reinvite(Headers headers, Body body, Consumer<SipResponse> listener) {
        showContactIn(headers);
        Headers all = headers.withDefaults(Headers.of(HeaderNames.CONTACT, shownContact));
        SipRequest invite = nextRequest(Method.INVITE, all, body);
        invites.sent(invite);
        return new SentInvite(stack, invite, stack.router().flowFor(dialog), listener);
    }

    /** Each run of the result sends the same ACK. */
    Runnable prepareAck(long sequence, Headers headers, Body body) {
        SipRequest ack = dialog.request(Method.ACK, sequence)
                .headers(headers)
                .body(descriptions.shown(body))
                .build();
        return stack.transactions().prepareAck(ack, stack.router().flowFor(dialog));
    }

    /** Answers a request of this leg with a response from the other. */
    void passBack(ServerTransaction transaction, SipResponse response, Headers extra) {
        SipResponse content = SipResponse.builder(response.status())
                .phrase(response.phrase())
                .headers(extra.withDefaults(Crossing.headersOf(response)))
                .body(shown(transaction.request().method(), response.body()))
                .build();
        transaction.respondAs(id().localTag(), content);
    }

    void close(Headers headers, Body body, Consumer<SipResponse> outcome) {
        finish(Phase.CLOSING);
        send(Method.BYE, headers, body, response -> {
            finish(Phase.ENDED);
            outcome.accept(response);
        });
    }

    /** Ends the session without a word. */
    void end() {
        if (!isEnded()) {
            finish(Phase.ENDED);
        }
    }

    void subscribe(Referral referral) {
        subscriptions.add(referral);
    }

    void unsubscribe(Referral referral) {
        subscriptions.remove(referral);
        forgetIfUnused();
    }

    private SipRequest nextRequest(Method method, Headers headers, Body body) {
        dialog = dialog.withNextSequence();
        return dialog.request(method, dialog.localSequence())
                .headers(headers)
                .body(shown(method, body))
                .build();
    }

    /** SDP in any other transaction, such as OPTIONS, is neither an offer nor an answer. */
    private Body shown(Method method, Body body) {
        return method == Method.INVITE || method == Method.UPDATE || method == Method.PRACK
                ? descriptions.shown(body)
                : body;
    }

    private void finish(Phase next) {
        phase = next;
        lingering.cancel();
        invites.stopAwaitingAck();
        if (splice != null) {
            splice.cancel();
        }
        forgetIfUnused();
    }

    private void forgetIfUnused() {
        if (phase == Phase.ENDED && subscriptions.isEmpty()) {
            stack.legs().remove(this);
        }
    }
}
