package org.openmgcf.sip.transaction;

import java.net.InetAddress;
import org.openmgcf.sip.header.CSeq;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.Via;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transport.Endpoint;

/**
 * What the requests of one server transaction share (RFC 3261 17.2.3). An ACK has the key of its INVITE.
 *
 * @param host included so that one peer cannot cancel another's request
 */
record ServerKey(InetAddress host, HostPort sentBy, String branch, Origin origin, String requestUri) {
    /** What the copies of a request share, whichever way each of them came. */
    record Origin(String callId, String fromTag, CSeq cseq) {}

    static ServerKey of(SipRequest request, Endpoint source) {
        return as(request.method() == Method.ACK ? Method.INVITE.name() : request.methodName(), request, source);
    }

    /** The key of the INVITE that a CANCEL is aimed at. */
    static ServerKey cancelledBy(SipRequest cancel, Endpoint source) {
        return as(Method.INVITE.name(), cancel, source);
    }

    private static ServerKey as(String method, SipRequest request, Endpoint source) {
        Via via = request.topVia();
        var origin = new Origin(
                request.callId(),
                request.from().tag().orElse(""),
                new CSeq(request.cseq().number(), method));
        // An RFC 2543 branch identifies nothing, so the Request-URI has to match too.
        String requestUri = via.hasUniqueBranch() ? "" : request.uri().toString();
        return new ServerKey(source.host(), via.sentBy(), via.branch(), origin, requestUri);
    }
}
