package org.openmgcf.sip.session;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.sip.dialog.DialogId;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.ServerTransaction;

/** The peer's re-INVITEs and UPDATEs that are still open in one session. It refuses a new one that collides. */
final class IncomingModifications {
    private static final int MAX_OPEN = 8;
    private static final int MAX_RETRY_AFTER_SECONDS = 10;

    private final Session session;
    private final List<Modification> open = new ArrayList<>(0);

    IncomingModifications(Session session) {
        this.session = session;
    }

    boolean isIdle() {
        return open.isEmpty();
    }

    void onRequest(OpenDialog dialog, ServerTransaction transaction) {
        switch (collision(transaction.request(), dialog.id())) {
            case WITH_OURS -> transaction.respond(Status.REQUEST_PENDING);
            case WITH_THEIRS -> {
                int seconds = session.stack.environment().random().nextInt(MAX_RETRY_AFTER_SECONDS + 1);
                transaction.refuse(
                        Refusal.of(Status.SERVER_INTERNAL_ERROR, Headers.of(HeaderNames.RETRY_AFTER, seconds)));
            }
            case NONE -> {
                var modification = new Modification(session, dialog, transaction);
                open.add(modification);
                session.noteAllow(transaction.request());
                session.stack.callBack(
                        () -> session.listener().onModification(modification),
                        () -> modification.reject(Status.SERVER_INTERNAL_ERROR, Headers.NONE));
            }
        }
    }

    void onAck(SipRequest ack) {
        open.stream()
                .filter(modification ->
                        modification.request().cseq().number() == ack.cseq().number())
                .findFirst()
                .ifPresent(modification -> modification.onAck(ack));
    }

    void remove(Modification done) {
        open.remove(done);
        session.sent().sendNext();
    }

    void close() {
        List.copyOf(open).forEach(Modification::onSessionEnded);
    }

    private Collision collision(SipRequest request, DialogId dialog) {
        Collision found = open.size() < MAX_OPEN ? Collision.NONE : Collision.WITH_THEIRS;
        for (Modification earlier : open) {
            found = found.or(earlier.collisionWith(request));
        }
        if (!Collision.negotiates(request)) {
            return found;
        }
        return found.or(session.collisionWithInvite(request.method(), dialog))
                .or(session.sent().isNegotiatingIn(dialog) ? Collision.WITH_OURS : Collision.NONE);
    }
}
