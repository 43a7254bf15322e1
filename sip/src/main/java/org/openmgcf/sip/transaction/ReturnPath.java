package org.openmgcf.sip.transaction;

import io.netty.util.NetUtil;
import java.util.ArrayList;
import java.util.Optional;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Via;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;

/**
 * Where the responses to one request go, and the headers that they repeat (RFC 3261 8.2.6.2 and 18.2, RFC 3581). They
 * always go to the host that the request came from; Via chooses only the port.
 */
record ReturnPath(Flow flow, Headers echoed) {
    /** @param localTag for To, unless it has a tag */
    static ReturnPath of(Headers request, Via top, Flow source, String localTag) {
        var vias = new ArrayList<>(request.elements(HeaderNames.VIA));
        vias.set(0, stamped(top, source.remote()).toString());
        Headers echoed = Headers.NONE
                .withEach(HeaderNames.VIA, vias)
                .with(request.only(HeaderNames.FROM))
                .withEach(
                        HeaderNames.TO,
                        request.first(HeaderNames.TO).map(to -> tagged(to, localTag)).stream()
                                .toList())
                .with(request.only(HeaderNames.CALL_ID))
                .with(request.only(HeaderNames.CSEQ));
        return new ReturnPath(flowBack(top, source), echoed);
    }

    SipResponse.Builder response(int status) {
        return SipResponse.builder(status).headers(echoed);
    }

    SipResponse response(Refusal refusal) {
        return response(refusal.status())
                .phrase(refusal.phrase())
                .headers(refusal.headers())
                .build();
    }

    private static String tagged(String to, String tag) {
        return NameAddress.parse(to).flatMap(NameAddress::tag).isPresent() ? to : to + ";tag=" + tag;
    }

    private static Via stamped(Via via, Endpoint source) {
        boolean wantsPort = via.parameters().has("rport");
        Via stamped = wantsPort
                ? via.withParameter("rport", Integer.toString(source.address().getPort()))
                : via;
        return wantsPort || !via.sentBy().literalAddress().equals(Optional.of(source.host()))
                ? stamped.withParameter("received", NetUtil.toAddressString(source.host()))
                : stamped;
    }

    private static Flow flowBack(Via via, Flow source) {
        var back = new Flow(source.local(), source.remote(), via.sentBy().portOrDefault());
        return source.protocol().isReliable() || via.parameters().has("rport")
                ? back
                : new Flow(source.local(), back.reconnectEndpoint());
    }
}
