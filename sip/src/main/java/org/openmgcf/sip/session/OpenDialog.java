package org.openmgcf.sip.session;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Lists;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.InviteClientTransaction;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transport.Flow;

/** A dialog and its usages (RFC 5057): at most one session, and any subscriptions. It stays open while it has one. */
final class OpenDialog {
    private final Stack stack;

    private List<Notifier> subscriptions = List.of();
    private Dialog state;
    private Body description = Body.NONE;
    private @Nullable Session session;

    OpenDialog(Stack stack, Dialog state) {
        this.stack = stack;
        this.state = state;
    }

    DialogId id() {
        return state.id();
    }

    Dialog state() {
        return state;
    }

    void change(UnaryOperator<Dialog> change) {
        state = change.apply(state);
    }

    /** The SDP of ours that is in force; none before the first has been sent. */
    Body description() {
        return description;
    }

    /** A body without SDP changes nothing. */
    void describe(Body sent) {
        sent.sdp().ifPresent(sdp -> description = sent.isPlainSdp() ? sent : new Body(Body.SDP, sdp));
    }

    Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    List<Notifier> subscriptions() {
        return subscriptions;
    }

    void startSession(Session started) {
        session = started;
        stack.dialogs().add(this);
    }

    void endSession() {
        session = null;
        stack.dialogs().rememberEnded(id());
        closeIfUnused();
    }

    void startSubscription(Notifier subscription) {
        subscriptions = Lists.plus(subscriptions, subscription);
        stack.dialogs().subscriptionStarted();
        stack.dialogs().add(this);
    }

    void endSubscription(Notifier subscription) {
        subscriptions = Lists.minus(subscriptions, subscription);
        stack.dialogs().subscriptionEnded();
        closeIfUnused();
    }

    Headers contact() {
        return Headers.of(HeaderNames.CONTACT, state.localContact());
    }

    /** The application's headers, and those that an INVITE or UPDATE and its 1xx or 2xx need. */
    Headers sessionHeaders(Headers given) {
        return given.withDefaults(contact().with(Capabilities.OF_SESSION));
    }

    /** Whether a 500 may mean only that a later request of ours arrived before this one (RFC 3261 12.2.2). */
    boolean wasOvertaken(long sequence, int status) {
        return status == Status.SERVER_INTERNAL_ERROR && sequence < state.localSequence();
    }

    /** Sends any request but INVITE and ACK. */
    void send(Method method, Headers headers, Body body, ResponseListener listener) {
        stack.transactions().send(nextRequest(method, headers, body), nextHop(), listener);
    }

    InviteClientTransaction sendInvite(Headers headers, Body body, ResponseListener listener) {
        return stack.transactions().sendInvite(nextRequest(Method.INVITE, headers, body), nextHop(), listener);
    }

    /** Each run of the result sends the ACK for the 2xx to that INVITE. */
    Runnable prepareAck(long inviteSequence) {
        return stack.transactions()
                .prepareAck(state.request(Method.ACK, inviteSequence).build(), nextHop());
    }

    private SipRequest nextRequest(Method method, Headers headers, Body body) {
        state = state.withNextSequence();
        return state.request(method, state.localSequence())
                .headers(headers)
                .body(body)
                .build();
    }

    private Flow nextHop() {
        return state.nextHop(stack.application()::isPeer, stack.transport()::flowTo);
    }

    private void closeIfUnused() {
        if (session == null && subscriptions.isEmpty()) {
            stack.dialogs().remove(this);
        }
    }
}
