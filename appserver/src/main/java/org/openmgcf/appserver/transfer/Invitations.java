package org.openmgcf.appserver.transfer;

import java.util.Optional;
import org.openmgcf.appserver.b2bua.Draft;
import org.openmgcf.appserver.b2bua.IncomingCall;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;

/** Decides on each new INVITE: it follows a REFER, or is an ordinary call in whose path the server stays. */
final class Invitations {
    private final Context context;
    private final Transferees transferees;

    Invitations(Context context, Transferees transferees) {
        this.context = context;
        this.transferees = transferees;
    }

    void onInvite(IncomingCall incoming) {
        SessionCase sessionCase = SessionCase.of(incoming.request(), incoming.caller(), context.settings());
        try {
            decide(incoming, sessionCase);
        } catch (Refused refused) {
            var origin = ServedCall.Origin.unserved(sessionCase, incoming.request());
            incoming.refuse(refused.refusal(), call -> context.calls().start(call, origin, context.settings()));
        }
    }

    private void decide(IncomingCall incoming, SessionCase sessionCase) throws Refused {
        Draft draft = incoming.draft();
        Optional<ServedUser> caller = sessionCase.userAt(true, incoming.caller(), context.settings());
        Optional<Transferees.Expectation> expected =
                caller.flatMap(user -> transferees.find(user, incoming.request().uri()));
        if (caller.isPresent() && expected.isPresent()) {
            draft = draft.withHeaders(transferees.checked(caller.get(), draft, expected.get()));
        }
        // On its way out through the transferee's own services, the INVITE has not reached the session identifier yet.
        boolean passingThrough = sessionCase.isOriginating() && !draft.routes().isEmpty();
        if (!passingThrough && context.isSessionIdentifier(draft.target(), incoming.flow())) {
            transferAt(incoming.request()).onInvite(incoming, draft);
            return;
        }
        Optional<String> charged = Optional.of(
                        context.addressOf(incoming.caller().address()))
                .filter(payer -> expected.map(Transferees.Expectation::paying).orElse(true));
        var origin = new ServedCall.Origin(
                sessionCase, draft.headers(), expected.map(Transferees.Expectation::link), charged);
        incoming.forward(draft, call -> context.calls().start(call, origin, context.settings()));
    }

    private Transfer transferAt(SipRequest invite) throws Refused {
        Optional<Transfer> transfer = context.sessions().find(invite.uri()).filter(open -> open.admits(invite));
        if (transfer.isEmpty()) {
            context.count(Counter.SERVER_SESSIONS_UNKNOWN);
            throw new Refused(Status.NOT_FOUND, "Unknown, used or expired transfer");
        }
        return transfer.get();
    }
}
