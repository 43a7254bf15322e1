package org.openmgcf.sip.session;

import java.util.Optional;
import java.util.OptionalLong;
import org.openmgcf.sip.header.RAck;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.ResponseListener;

/** One callee that has responded provisionally to an INVITE of ours. It acknowledges what is reliable (RFC 3262 4). */
final class EarlyDialog {
    /** How the callee has answered our offer. */
    enum Answer {
        NONE,
        UNRELIABLE,
        RELIABLE
    }

    private static final int MAX_OPEN_PRACKS = 8;

    private final Session session;
    private final OpenDialog dialog;
    private Answer answer = Answer.NONE;
    private OptionalLong lastNumber = OptionalLong.empty();
    private int openPracks;

    EarlyDialog(Session session, OpenDialog dialog) {
        this.session = session;
        this.dialog = dialog;
    }

    OpenDialog dialog() {
        return dialog;
    }

    Answer answer() {
        return answer;
    }

    /** A request that overtook a PRACK would put that PRACK's CSeq out of order. */
    boolean isReadyForRequests() {
        return openPracks == 0;
    }

    /** @return false for a reliable response that is a retransmission, or ahead of its turn */
    boolean take(SipResponse response) {
        Optional<Long> number = response.headers()
                .number(HeaderNames.RSEQ)
                .filter(any -> response.headers().lists(HeaderNames.REQUIRE, Capabilities.RELIABLE_PROGRESS));
        if (number.isPresent()) {
            if (!isNext(number.get()) || openPracks >= MAX_OPEN_PRACKS) {
                return false;
            }
            // The unreliable response that made the dialog may have had no Contact, or another.
            dialog.change(state -> state.refreshedBy(response));
            acknowledge(new RAck(number.get(), response.cseq()));
        }
        if (answer != Answer.RELIABLE && response.body().sdp().isPresent()) {
            answer = number.isPresent() ? Answer.RELIABLE : Answer.UNRELIABLE;
        }
        return true;
    }

    private boolean isNext(long number) {
        return lastNumber.isEmpty() || number == lastNumber.getAsLong() + 1;
    }

    private void acknowledge(RAck response) {
        lastNumber = OptionalLong.of(response.responseNumber());
        openPracks++;
        dialog.send(
                Method.PRACK,
                Headers.of(HeaderNames.RACK, response),
                Body.NONE,
                ResponseListener.ofFinalStatus(status -> {
                    openPracks--;
                    session.sendWaitingRequests();
                }));
    }
}
