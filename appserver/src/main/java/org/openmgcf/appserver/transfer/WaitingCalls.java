package org.openmgcf.appserver.transfer;

import org.openmgcf.core.overload.Intake;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transport.Endpoint;

/** Makes new calls wait their turn, unless they are emergencies or complete a transfer. */
record WaitingCalls(Context context, Transferees transferees, Intake intake) implements CallQueue {
    @Override
    public boolean sheds(SipRequest invite, Endpoint source) {
        return intake.sheds(() -> isUrgent(invite));
    }

    @Override
    public void inTurn(SipRequest invite, Endpoint source, Runnable proceed) {
        intake.add(isUrgent(invite), proceed);
    }

    @Override
    public void onCancelled(SipRequest invite, SipRequest cancel, Endpoint source) {
        context.agent().noteCancelled(invite, cancel, source, call -> {
            SessionCase sessionCase = SessionCase.of(invite, call.calling(), context.settings());
            context.calls().start(call, ServedCall.Origin.unserved(sessionCase, invite), context.settings());
        });
    }

    // Every peer is trusted, and so is its Priority.
    private boolean isUrgent(SipRequest invite) {
        return invite.hasEmergencyPriority()
                || context.settings().numbering().isEmergency(invite.uri())
                || context.sessions().find(invite.uri()).isPresent()
                || transferees.expects(invite);
    }
}
