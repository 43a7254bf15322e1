package org.openmgcf.sip.transaction;

import java.util.function.IntConsumer;
import org.openmgcf.sip.message.SipResponse;

/** Hears what becomes of a request that we sent. */
public interface ResponseListener {
    /** Each provisional response, and the final one. For an INVITE, every 2xx, retransmissions included. */
    void onResponse(SipResponse response);

    /** In place of a final response. */
    void onNoResponse(NoResponse why);

    /** A listener that needs only the final status. */
    static ResponseListener ofFinalStatus(IntConsumer action) {
        return new ResponseListener() {
            @Override
            public void onResponse(SipResponse response) {
                if (!response.isProvisional()) {
                    action.accept(response.status());
                }
            }

            @Override
            public void onNoResponse(NoResponse why) {
                action.accept(why.status());
            }
        };
    }

    static ResponseListener ignoring() {
        return ofFinalStatus(status -> {});
    }
}
