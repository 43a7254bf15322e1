package org.openmgcf.mgcf.setup;

import java.util.Optional;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.mapping.Caller;
import org.openmgcf.mgcf.numbering.NumberingPlan;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transport.Endpoint;

/** Tells an emergency call. A call back from an emergency centre is protected like the call to it. */
final class Emergencies {
    private Emergencies() {}

    /** Priority is believed only from inside the trust domain, or any caller could pass the limits with it. */
    static boolean isOne(SipRequest invite, Endpoint source, CallContext context) {
        return (invite.hasEmergencyPriority() && context.peers().trusts(source))
                || context.numbers()
                        .numberIn(invite.uri())
                        .filter(context.config().numbering()::isEmergency)
                        .isPresent();
    }

    static boolean isOne(Optional<PhoneNumber> called, Caller caller, CallContext context) {
        NumberingPlan plan = context.config().numbering();
        return called.filter(plan::isEmergency).isPresent()
                || caller.asserted().number().filter(plan::isEmergency).isPresent();
    }
}
