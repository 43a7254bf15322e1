package org.openmgcf.mgcf.setup;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CallingPartyNumber;
import org.openmgcf.isup.parameter.CallingPartysCategory;
import org.openmgcf.isup.parameter.InformationIndicators;
import org.openmgcf.isup.parameter.InformationIndicators.CallingAddress;
import org.openmgcf.isup.parameter.InformationRequestIndicators;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.mapping.Caller;

/** INR and INF, which fetch what an IAM left out (Q.764 2.1.6). */
record InformationRequests(Call call, Caller first) implements Service {
    static final IsupMessage FOR_CALLING_NUMBER =
            IsupMessage.of(MessageType.INR, InformationRequestIndicators.NONE.withCallingAddress(true));

    @Override
    public void onCircuitMessage(IsupMessage message) {
        if (message.type() == MessageType.INR) {
            call.circuit().send(response(message));
        }
    }

    private IsupMessage response(IsupMessage inr) {
        InformationRequestIndicators request = inr.require(InformationRequestIndicators.class);

        // A later INVITE of an overlap call may ask for privacy.
        Caller caller = call.sip().caller().orElse(first);
        List<Parameter> known = call.circuit().trunk().identities().parameters(caller);
        var parameters = new ArrayList<Parameter>();
        CallingAddress address = CallingAddress.NOT_INCLUDED;
        if (request.callingAddress()) {
            known.stream().filter(InformationRequests::isCallingNumber).forEach(parameters::add);
            address = parameters.isEmpty() ? CallingAddress.NOT_AVAILABLE : CallingAddress.INCLUDED;
        }
        if (request.callingCategory()) {
            parameters.add(CallingPartysCategory.of(caller.category()));
        }
        parameters.add(
                InformationIndicators.NONE.withCallingAddress(address).withCallingCategory(request.callingCategory()));
        return IsupMessage.of(MessageType.INF, parameters);
    }

    static boolean isCallingNumber(Parameter parameter) {
        return parameter instanceof CallingPartyNumber number
                && !number.digits().isEmpty();
    }
}
