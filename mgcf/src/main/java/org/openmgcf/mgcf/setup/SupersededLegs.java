package org.openmgcf.mgcf.setup;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.SipLeg;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.message.Status;

/**
 * The INVITEs of an overlap call that had fewer digits than the latest. RFC 3578 3.4: they are not cancelled until the
 * call is decided, because one of them may already have reached the called party.
 */
final class SupersededLegs implements SipLeg.Owner {
    private static final Clearing SUPERSEDED = Clearing.byGateway(
            Cause.NORMAL_CLEARING, Status.REQUEST_TERMINATED, "another INVITE of this call has taken over");

    private final Call call;
    private final List<SipLeg> legs = new ArrayList<>(0);

    SupersededLegs(Call call) {
        this.call = call;
    }

    void add(SipLeg leg) {
        leg.handTo(this);
        legs.add(leg);
    }

    void cancel() {
        legs.forEach(leg -> leg.clear(SUPERSEDED));
        legs.clear();
    }

    @Override
    public void onResponse(SipLeg leg, SipResponse response) {
        if (response.status() == Status.RINGING || response.isSuccess()) {
            legs.remove(leg);
            add(call.sip());
            call.adopt(leg);
            call.onResponse(leg, response);
        }
    }

    @Override
    public void onEnded(SipLeg leg, Clearing clearing, Headers headers) {
        legs.remove(leg);
    }
}
