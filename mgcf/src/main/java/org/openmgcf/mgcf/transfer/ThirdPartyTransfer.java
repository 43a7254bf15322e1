package org.openmgcf.mgcf.transfer;

import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.parameter.Screening;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.sip.message.Headers;

/** An application server transfers by third-party call control. All that shows is a new identity on the same dialog. */
record ThirdPartyTransfer(Call call, TransferNotices notices) implements Service {

    @Override
    public void onSipModified(Headers headers) {
        // While the called side is still being found, its identity may change without any transfer.
        if (call.sip().noteAssertedParty(headers)
                && (call.circuit().isAnswered() || call.sip().isIncoming())) {
            call.context().count(Counter.TRANSFERS_COMPLETED);
            notices.active(call.context().identities().assertedIn(headers), Screening.NETWORK_PROVIDED);
        }
    }
}
