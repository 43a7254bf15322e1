package org.openmgcf.sip.transaction;

import io.netty.util.NetUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Syntax;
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
        Headers echoed = Headers.NONE
                .withEach(HeaderNames.VIA, withTopReplaced(request.all(HeaderNames.VIA), stamped(top, source.remote())))
                .with(first(request, HeaderNames.FROM, from -> from))
                .with(first(request, HeaderNames.TO, to -> tagged(to, localTag)))
                .with(first(request, HeaderNames.CALL_ID, callId -> callId))
                .with(first(request, HeaderNames.CSEQ, cseq -> cseq));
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

    /** A malformed request may lack the header, or have it many times. */
    private static Headers first(Headers request, String name, UnaryOperator<String> change) {
        return request.first(name)
                .map(value -> Headers.of(name, change.apply(value)))
                .orElse(Headers.NONE);
    }

    /** The lines stay as they were, so that a response is not much larger than its request. */
    private static List<String> withTopReplaced(List<String> viaLines, Via top) {
        var lines = new ArrayList<>(viaLines);
        lines.removeIf(line -> Syntax.split(line, ',').isEmpty());
        var hops = new ArrayList<>(Syntax.split(lines.get(0), ','));
        hops.set(0, top.toString());
        lines.set(0, String.join(",", hops));
        return lines;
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
        var back = new Flow(
                source.local(),
                source.remote(),
                via.sentBy().port().orElse(source.protocol().defaultPort()));
        return source.protocol().isReliable() || via.parameters().has("rport")
                ? back
                : new Flow(source.local(), back.reconnectEndpoint());
    }
}
