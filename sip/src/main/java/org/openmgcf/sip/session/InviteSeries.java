package org.openmgcf.sip.session;

import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transaction.Identifiers;

/** Makes the INVITEs of one call, which share Call-ID and From and count up in CSeq (RFC 3261 8.1.3.5, RFC 3578 3.2). */
final class InviteSeries {
    private final String callId;
    private final NameAddress from;
    private long sequence;

    InviteSeries(Identifiers identifiers, NameAddress from) {
        this.from = from.withParameter("tag", identifiers.tag());
        this.callId = identifiers.callId();
    }

    SipRequest next(Uri requestUri, NameAddress to, Headers headers, Body body) {
        sequence++;
        return SipRequest.builder(Method.INVITE, requestUri)
                .header(HeaderNames.FROM, from)
                .header(HeaderNames.TO, to.withoutParameter("tag"))
                .header(HeaderNames.CALL_ID, callId)
                .sequence(sequence)
                .headers(headers)
                .body(body)
                .build();
    }
}
