package org.openmgcf.mgcf.setup;

import java.util.Optional;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.SipRequest;

/** Refuses a new call from or to a peer that is at one of its limits. Emergency calls and transfers are only counted. */
public record PeerLimits(Call call) implements Service {
    @Override
    public boolean endsWithSetUp() {
        return true;
    }

    @Override
    public Optional<Clearing> objectionTo(SipRequest invite) {
        return objection();
    }

    @Override
    public Optional<Clearing> objectionTo(IsupMessage iam) {
        return objection();
    }

    private Optional<Clearing> objection() {
        PeerConfig peer = call.sip().peer();
        int others = call.context().calls().legsAt(peer.name()) - (call.sip().isUp() ? 1 : 0);
        return call.isEmergency() ? Optional.empty() : call.context().quotas().ask(peer.name(), peer.limits(), others);
    }
}
