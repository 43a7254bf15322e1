package org.openmgcf.appserver.b2bua;

import java.util.Optional;
import java.util.function.Consumer;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.transaction.Refusal;
import org.openmgcf.sip.transaction.ServerTransaction;
import org.openmgcf.sip.transport.Flow;

/** An INVITE outside any dialog, on which the {@link Application} has yet to decide. */
public final class IncomingCall {
    private final Stack stack;
    private final ServerTransaction transaction;

    IncomingCall(Stack stack, ServerTransaction transaction) {
        this.stack = stack;
        this.transaction = transaction;
    }

    public SipRequest request() {
        return transaction.request();
    }

    public Party caller() {
        return Party.senderOf(request());
    }

    /** The way back to the sender. */
    public Flow flow() {
        return transaction.flow();
    }

    /** The INVITE as it goes on if nothing is changed. */
    public Draft draft() {
        SipRequest invite = request();
        return new Draft(
                invite.uri(),
                invite.from(),
                invite.to(),
                stack.router().routesLeft(invite, flow()),
                Crossing.headersOf(invite),
                invite.body(),
                flow());
    }

    /** @param onStart gets the call before anything can happen to it */
    public void forward(Draft draft, Consumer<Call> onStart) {
        Optional<Flow> flow = stack.router().flowFor(draft);
        if (flow.isEmpty()) {
            refuse(new Refusal(Status.NOT_FOUND, "No route to the target", Headers.NONE), onStart);
            return;
        }
        transaction.respond(Status.TRYING);
        var call = new Call(stack, caller(), draft.target(), transaction.source());
        new CallSetUp(stack, transaction, call, draft, flow.get()).start();
        onStart.accept(call);
    }

    /** @param onStart gets the call, which then ends at once */
    public void refuse(Refusal refusal, Consumer<Call> onStart) {
        Call call = Call.neverForwarded(stack, request(), transaction.source());
        onStart.accept(call);
        transaction.refuse(refusal);
        call.end(Ending.byServer(refusal.status(), refusal.phrase()));
    }
}
