package org.openmgcf.sip.session;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.fsm.Event;
import org.openmgcf.core.fsm.Signal;
import org.openmgcf.core.fsm.StateMachine;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transport.Endpoint;

/**
 * One call, from its INVITE to its end. Any method but {@link #invite} may be called in any phase and from any
 * callback, and does nothing if the peer has made it pointless. A call from within one of this session's own callbacks
 * may take effect only when that callback returns.
 */
public abstract sealed class Session permits IncomingSession, OutgoingSession {
    static final Event<Content> HANG_UP = new Event<>("hang up");
    static final Event<SipRequest> BYE = new Event<>("BYE");
    static final Event<Ending> BROKEN = new Event<>("dialog broken");
    static final Signal BYE_COMPLETED = new Signal("our BYE completed");

    /** Takes the listener's place once the application has heard its last. */
    private static final SessionListener DETACHED = ending -> {};

    final Stack stack;

    private final Endpoint peer;

    private final SessionTimer timer;
    private SessionListener listener = SessionListener.NONE;
    private boolean peerAllowsUpdate;

    // Made on first use, because most calls need none of them.
    private @Nullable IncomingModifications received;
    private @Nullable OutgoingModifications sent;
    private @Nullable OutgoingInfos infos;
    private @Nullable Referrals referrals;

    Session(Stack stack, Endpoint peer) {
        this.stack = stack;
        this.peer = peer;
        this.timer = new SessionTimer(this);
    }

    /**
     * The request that started it. One that we sent is without its Via.
     *
     * @throws IllegalStateException once {@code onConfirmed} or {@code onAnswered} has returned, because the INVITE
     *     would take as much memory as the rest of the call
     */
    public abstract SipRequest invite();

    public abstract String callId();

    /** Where the INVITE came from or went to. */
    public Endpoint peer() {
        return peer;
    }

    public Phase phase() {
        return listener == DETACHED ? Phase.ENDED : protocolPhase();
    }

    /** The dialog's present state. An outgoing session has none until it is answered. */
    public Optional<Dialog> dialog() {
        return openDialog().map(OpenDialog::state);
    }

    /** Whether the peer's latest Allow header listed UPDATE. */
    public boolean peerAllowsUpdate() {
        return peerAllowsUpdate;
    }

    /**
     * Ends the session by whatever its state calls for: CANCEL, BYE, or 480 to a caller who has had no answer. The
     * listener hears nothing more.
     *
     * @param headers for that message, such as Reason
     */
    public void hangUp(Headers headers) {
        hangUp(Content.of(headers));
    }

    /** A CANCEL goes without the body. */
    public void hangUp(Content parting) {
        detach();
        machine().fire(HANG_UP, parting);
    }

    /** Our later requests have this address in From (RFC 4916 4.2). */
    public void identifyAs(Uri address) {
        openDialog().ifPresent(dialog -> dialog.change(state -> state.withLocalUri(address)));
    }

    /** Our later requests have this address in To (RFC 4916 4.4.2). */
    public void identifyPeerAs(Uri address) {
        openDialog().ifPresent(dialog -> dialog.change(state -> state.withRemoteUri(address)));
    }

    /**
     * Sends a re-INVITE or UPDATE as soon as the session is confirmed and no other exchange is open, and tries again
     * after 491, or 500 with Retry-After. Requests go out in the order of these calls. An UPDATE also goes out in an
     * early dialog, but with an offer only once the first offer has been answered reliably (RFC 3311 5.1).
     *
     * @param content asked at each chance to send, so an earlier offer is void; nothing means that there is no longer
     *     anything to send. A re-INVITE must hold an offer, because its ACK is sent without a body.
     * @param outcome told once, unless nothing was left to send or the session ends first
     */
    public void modify(Method method, Supplier<Optional<Content>> content, Consumer<Outcome> outcome) {
        if (method != Method.INVITE && method != Method.UPDATE) {
            throw new IllegalArgumentException(method + " does not modify a session");
        }
        sent().add(method, content, outcome);
    }

    /**
     * Sends an INFO as soon as there is a dialog, early or not, and the INFO before it has had its final response.
     *
     * @param finalStatus told once, unless the session ends first
     */
    public void info(Body body, IntConsumer finalStatus) {
        if (infos == null) {
            infos = new OutgoingInfos(this);
        }
        infos.add(body, finalStatus);
    }

    abstract StateMachine<?> machine();

    abstract Phase protocolPhase();

    abstract Optional<OpenDialog> openDialog();

    /** The dialog, early or not, in which a request of ours can go now. */
    abstract Optional<OpenDialog> dialogForRequests();

    /** Whether the INVITE's offer has been answered reliably in the early {@link #dialogForRequests}. */
    abstract boolean allowsEarlyOffer();

    /** What the first INVITE still has open against a re-INVITE or an UPDATE's offer. */
    abstract Collision collisionWithInvite(Method method, DialogId dialog);

    /** Whether an INVITE with Replaces may take over this dialog of the session. */
    abstract boolean isReplaceable();

    static <T> T requireOpening(@Nullable T opening) {
        if (opening == null) {
            throw new IllegalStateException("A confirmed session does not keep its INVITE");
        }
        return opening;
    }

    SessionListener listener() {
        return listener;
    }

    void tell(Consumer<SessionListener> news) {
        stack.callBack(() -> news.accept(listener));
    }

    void attach(SessionListener attached) {
        if (listener != DETACHED) {
            listener = attached;
        }
    }

    /** Stops the application hearing any more, and returns who was listening. */
    SessionListener detach() {
        SessionListener last = listener;
        listener = DETACHED;
        return last;
    }

    void report(Ending ending) {
        SessionListener last = detach();
        stack.callBack(() -> last.onEnded(ending));
    }

    void noteAllow(SipMessage message) {
        if (message.headers().has(HeaderNames.ALLOW)) {
            peerAllowsUpdate = message.headers().lists(HeaderNames.ALLOW, Method.UPDATE.name());
        }
    }

    IncomingModifications received() {
        if (received == null) {
            received = new IncomingModifications(this);
        }
        return received;
    }

    OutgoingModifications sent() {
        if (sent == null) {
            sent = new OutgoingModifications(this);
        }
        return sent;
    }

    Referrals referrals() {
        if (referrals == null) {
            referrals = new Referrals(this);
        }
        return referrals;
    }

    SessionTimer timer() {
        return timer;
    }

    /** Sends whatever was waiting for the dialog to come further. */
    void sendWaitingRequests() {
        Optional.ofNullable(sent).ifPresent(OutgoingModifications::sendNext);
        Optional.ofNullable(infos).ifPresent(OutgoingInfos::sendNext);
    }

    void onPrack(ServerTransaction prack) {
        prack.respond(Status.DOES_NOT_EXIST);
    }

    void onInfo(ServerTransaction info) {
        boolean understood = listener.onInfo(info.request());
        info.respond(understood || info.request().body().isEmpty() ? Status.OK : Status.UNSUPPORTED_MEDIA_TYPE);
    }

    void onAck(SipRequest ack) {
        received().onAck(ack);
    }

    void onBye(ServerTransaction bye) {
        bye.respond(Status.OK);
        machine().fire(BYE, bye.request());
    }

    /** A re-INVITE, an UPDATE or the lack of one has shown that the session cannot go on. */
    void breakOff(Ending ending) {
        machine().fire(BROKEN, ending);
    }

    /** RFC 3261 15.1.2: requests that are still pending get 487. */
    void stopExchanges() {
        timer.close();
        Optional.ofNullable(sent).ifPresent(OutgoingModifications::close);
        Optional.ofNullable(infos).ifPresent(OutgoingInfos::close);
        Optional.ofNullable(received).ifPresent(IncomingModifications::close);
        Optional.ofNullable(referrals).ifPresent(Referrals::close);
    }

    void sendBye(Content parting) {
        stopExchanges();
        OpenDialog dialog = openDialog().orElseThrow();
        long sequence = dialog.state().localSequence() + 1;
        dialog.send(Method.BYE, parting.headers(), parting.body(), ResponseListener.ofFinalStatus(status -> {
            if (dialog.wasOvertaken(sequence, status)) {
                sendBye(parting);
            } else {
                machine().fire(BYE_COMPLETED);
            }
        }));
    }

    /** Ends a session that had been answered. A peer that has said 481 needs no BYE. */
    void abandon(Ending ending) {
        if (ending instanceof Ending.DialogLost lost && lost.status() == Status.DOES_NOT_EXIST) {
            stopExchanges();
            machine().fire(BYE_COMPLETED);
        } else {
            sendBye(Content.NONE);
        }
        report(ending);
    }
}
