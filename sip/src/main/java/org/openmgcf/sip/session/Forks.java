package org.openmgcf.sip.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.sip.dialog.Dialog;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.ResponseListener;
import org.openmgcf.sip.transport.Flow;

/** The dialogs that one INVITE of ours makes: one for each callee that a proxy forks it to (RFC 3261 13.2.2). */
final class Forks {
    private static final int MAX_FORKS = 16;

    private final Session session;
    private final SipRequest invite;
    private final Map<String, EarlyDialog> early = new HashMap<>(2);
    private final Map<String, Runnable> acks = new HashMap<>(2);

    /** The early dialogs of the callees that did not answer first. A BYE to one must count on from its last CSeq. */
    private final Map<String, OpenDialog> outrun = new HashMap<>(0);

    private @Nullable EarlyDialog current;

    Forks(Session session, SipRequest invite) {
        this.session = session;
        this.invite = invite;
    }

    /** @return whether the response is news for the application */
    boolean onProvisional(SipResponse response, Flow flow) {
        String tag = tagOf(response);
        if (tag.isEmpty() || (!early.containsKey(tag) && early.size() >= MAX_FORKS)) {
            return true;
        }
        EarlyDialog fork = early.computeIfAbsent(tag, unused -> new EarlyDialog(session, newDialog(response, flow)));
        fork.dialog().startSession(session);
        if (!fork.take(response)) {
            return false;
        }
        if (current == null
                || current.answer() == EarlyDialog.Answer.NONE
                || response.body().sdp().isPresent()) {
            current = fork;
        }
        return true;
    }

    /** The early dialog that last gave an answer; until one has, the one that last responded. */
    Optional<EarlyDialog> current() {
        return Optional.ofNullable(current);
    }

    boolean hasEarlyAnswer(DialogId dialog) {
        EarlyDialog fork = early.get(dialog.remoteTag());
        return fork != null && fork.answer() != EarlyDialog.Answer.NONE;
    }

    /** Acknowledges the first 2xx, and ends the early dialogs of the other callees. */
    OpenDialog confirm(SipResponse success, Flow flow) {
        EarlyDialog fork = early.remove(tagOf(success));
        OpenDialog dialog = fork == null ? newDialog(success, flow) : fork.dialog();
        dialog.change(state -> state.confirmedBy(success));
        dialog.startSession(session);
        early.forEach((tag, other) -> outrun.put(tag, other.dialog()));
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
            OpenDialog unwanted =
                    Objects.requireNonNullElseGet(outrun.remove(tagOf(success)), () -> newDialog(success, flow));
            unwanted.change(state -> state.confirmedBy(success));
            acknowledge(unwanted, success);
            unwanted.send(Method.BYE, Headers.NONE, Body.NONE, ResponseListener.ignoring());
        }
    }

    void endEarlyDialogs() {
        early.values().forEach(fork -> fork.dialog().endSession());
        early.clear();
        current = null;
    }

    private void acknowledge(OpenDialog dialog, SipResponse success) {
        Runnable ack = dialog.prepareAck(invite.cseq().number());
        acks.put(tagOf(success), ack);
        ack.run();
    }

    private OpenDialog newDialog(SipResponse response, Flow flow) {
        var dialog = new OpenDialog(session.stack, Dialog.asClient(invite, response, flow));
        dialog.describe(invite.body());
        return dialog;
    }

    private static String tagOf(SipResponse response) {
        return response.to().tag().orElse("");
    }
}
