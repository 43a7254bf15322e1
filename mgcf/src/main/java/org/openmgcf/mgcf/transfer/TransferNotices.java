package org.openmgcf.mgcf.transfer;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.isup.parameter.CallTransferNumber;
import org.openmgcf.isup.parameter.EventInformation;
import org.openmgcf.isup.parameter.EventInformation.CallEvent;
import org.openmgcf.isup.parameter.GenericNotificationIndicator;
import org.openmgcf.isup.parameter.MessageCompatibilityInformation;
import org.openmgcf.isup.parameter.Notification;
import org.openmgcf.isup.parameter.Parameter;
import org.openmgcf.isup.parameter.ParameterCompatibilityInformation;
import org.openmgcf.isup.parameter.ParameterType;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.isup.parameter.ServiceActivation;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.hold.Hold;
import org.openmgcf.mgcf.mapping.IsupNumbers;
import org.openmgcf.mgcf.numbering.Party;
import org.openmgcf.mgcf.trunk.Trunk;

/** Tells the exchange of a transfer: by FAC on an answered circuit, and by CPG on one still alerting (Q.732.7 7.5.2). */
record TransferNotices(Call call, Hold hold) {

    void alerting() {
        send(Notification.CALL_TRANSFER_ALERTING, Party.UNKNOWN, Screening.NETWORK_PROVIDED);
    }

    /** @param screening whether the network asserts the number, or it is only what the transferor dialled */
    void active(Party newParty, Screening screening) {
        send(Notification.CALL_TRANSFER_ACTIVE, newParty, screening);
    }

    private void send(Notification notification, Party party, Screening screening) {
        Trunk trunk = call.circuit().trunk();
        if (!trunk.config().transfer().notifies()) {
            return;
        }
        var parameters = new ArrayList<Parameter>(
                List.of(ServiceActivation.CALL_TRANSFER, GenericNotificationIndicator.of(notification)));
        var types = new ArrayList<>(
                List.of(ParameterType.SERVICE_ACTIVATION, ParameterType.GENERIC_NOTIFICATION_INDICATOR));
        party.number()
                .filter(number -> trunk.config().caller().permits(party.restricted()))
                .map(trunk.numbers()::toIsup)
                .ifPresent(signals -> {
                    parameters.add(CallTransferNumber.of(
                            signals.nature(),
                            signals.digits(),
                            IsupNumbers.presentation(party.restricted()),
                            screening));
                    types.add(ParameterType.CALL_TRANSFER_NUMBER);
                });
        // An exchange that knows none of this is to drop it and keep the call.
        boolean answered = call.circuit().isAnswered();
        parameters.add(
                answered ? MessageCompatibilityInformation.DISCARD_MESSAGE : EventInformation.of(CallEvent.PROGRESS));
        parameters.add(ParameterCompatibilityInformation.discarding(types.toArray(ParameterType[]::new)));
        if (call.circuit().send(IsupMessage.of(answered ? MessageType.FAC : MessageType.CPG, parameters))) {
            hold.endedByTransferNotice();
        }
    }
}
