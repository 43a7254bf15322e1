package org.openmgcf.sip.transaction;

import io.netty.util.NetUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Syntax;
import org.openmgcf.sip.header.Via;
import org.openmgcf.sip.message.Header;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;

/**
 * Where the responses to one request go, and the headers that they repeat (RFC 3261 8.2.6.2 and 18.2, RFC 3581). They
 * always go to the host that the request came from; Via chooses only the port.
 */
record ReturnPath(Flow flow, Headers echoed) {
    private static final List<String> ECHOED =
            List.of(HeaderNames.FROM, HeaderNames.TO, HeaderNames.CALL_ID, HeaderNames.CSEQ);

    /** @param localTag for To, unless it has a tag */
    static ReturnPath of(SipRequest request, Flow source, String localTag) {
        return of(
                request.headers(),
                request.topVia(),
                source,
                to -> request.to().tag().isPresent() ? to : to + ";tag=" + localTag);
    }

    /** For a request that may be malformed. */
    static ReturnPath of(Headers request, Via top, Flow source, String localTag) {
        return of(request, top, source, to -> tagged(to, localTag));
    }

    private static ReturnPath of(Headers request, Via top, Flow source, UnaryOperator<String> tagging) {
        var echoed = new ArrayList<Header>();
        for (String via : withTopReplaced(request.all(HeaderNames.VIA), stamped(top, source.remote()))) {
            echoed.add(new Header(HeaderNames.VIA, via));
        }
        // A malformed request may lack a header, or have it many times.
        for (String name : ECHOED) {
            request.first(name)
                    .ifPresent(value ->
                            echoed.add(new Header(name, name.equals(HeaderNames.TO) ? tagging.apply(value) : value)));
        }
        return new ReturnPath(flowBack(top, source), new Headers(echoed));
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
        int port = via.sentBy().port().orElse(source.protocol().defaultPort());
        if (port == source.reconnectPort() && port == source.remote().address().getPort()) {
            return source;
        }
        var back = new Flow(source.local(), source.remote(), port);
        return source.protocol().isReliable() || via.parameters().has("rport")
                ? back
                : new Flow(source.local(), back.reconnectEndpoint());
    }
}
