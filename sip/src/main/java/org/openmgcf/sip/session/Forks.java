package org.openmgcf.sip.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transport.Flow;

/** The dialogs that one INVITE of ours makes: one for each callee that a proxy forks it to (RFC 3261 13.2.2). */
final class Forks {
    private static final int MAX_FORKS = 16;

    private final Session session;
    private final Map<String, OpenDialog> early = new HashMap<>(2);
    private final Set<String> withEarlyAnswer = new HashSet<>(2);
    private final Map<String, Runnable> acks = new HashMap<>(2);

    Forks(Session session) {
        this.session = session;
    }

    void onProvisional(SipResponse response, Flow flow) {
        String tag = tagOf(response);
        if (tag.isEmpty() || (!early.containsKey(tag) && early.size() >= MAX_FORKS)) {
            return;
        }
        early.computeIfAbsent(tag, unused -> newDialog(response, flow)).startSession(session);
        if (response.body().sdp().isPresent()) {
            withEarlyAnswer.add(tag);
        }
    }

    boolean hasEarlyAnswer(DialogId dialog) {
        return withEarlyAnswer.contains(dialog.remoteTag());
    }

    /** Acknowledges the first 2xx, and ends the early dialogs of the other callees. */
    OpenDialog confirm(SipResponse success, Flow flow) {
        OpenDialog dialog = Objects.requireNonNullElseGet(early.remove(tagOf(success)), () -> newDialog(success, flow));
        dialog.change(state -> state.confirmedBy(success));
        dialog.startSession(session);
        endEarlyDialogs();
        acknowledge(dialog, success);
        return dialog;
    }

    /** A retransmission gets its ACK again. A further callee gets ACK, and then BYE. */
    void onLaterSuccess(SipResponse success, Flow flow) {
        Runnable ack = acks.get(tagOf(success));
        if (ack != null) {
            ack.run();
        } else if (acks.size() < MAX_FORKS) {
            OpenDialog unwanted = newDialog(success, flow);
            acknowledge(unwanted, success);
            unwanted.send(Method.BYE, Headers.NONE, Body.NONE, ResponseListener.ignoring());
        }
    }

    void endEarlyDialogs() {
        early.values().forEach(OpenDialog::endSession);
        early.clear();
    }

    private void acknowledge(OpenDialog dialog, SipResponse success) {
        Runnable ack = dialog.prepareAck(session.invite().cseq().number());
        acks.put(tagOf(success), ack);
        ack.run();
    }

    private OpenDialog newDialog(SipResponse response, Flow flow) {
        return new OpenDialog(session.stack, Dialog.asClient(session.invite(), response, flow));
    }

    private static String tagOf(SipResponse response) {
        return response.to().tag().orElse("");
    }
}
