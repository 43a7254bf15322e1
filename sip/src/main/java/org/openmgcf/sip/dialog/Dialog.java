package org.openmgcf.sip.dialog;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;

/**
 * The state of one dialog. The two addresses are kept as they are written, which takes half the memory.
 *
 * @param local our From, with its tag
 * @param remote our To, with the peer's tag
 * @param remoteSequence -1 until the peer has sent a request
 * @param routeSet the Route values as the proxies wrote them, nearest first
 * @param flow the way to the peer that the dialog was set up with
 */
public record Dialog(
        DialogId id,
        String local,
        String remote,
        long localSequence,
        long remoteSequence,
        Uri remoteTarget,
        List<String> routeSet,
        Flow flow) {
    /** The Max-Forwards of a request that starts here. */
    public static final int MAX_FORWARDS = 70;

    public Dialog {
        routeSet = List.copyOf(routeSet);
    }

    private static Dialog between(
            String callId,
            NameAddress local,
            NameAddress remote,
            long localSequence,
            long remoteSequence,
            Uri remoteTarget,
            List<String> routeSet,
            Flow flow) {
        var id = new DialogId(callId, local.tag().orElse(""), remote.tag().orElse(""));
        return new Dialog(
                id, local.toString(), remote.toString(), localSequence, remoteSequence, remoteTarget, routeSet, flow);
    }

    /** RFC 3261 12.1.1. Without a Contact the target is From, as in RFC 2543. */
    public static Dialog asServer(SipRequest request, String localTag, Flow flow) {
        return between(
                request.callId(),
                request.to().withParameter("tag", localTag),
                request.from(),
                0,
                request.cseq().number(),
                contactOf(request).orElse(request.from().uri()),
                request.headers().elements(HeaderNames.RECORD_ROUTE),
                flow);
    }

    /** RFC 3261 12.1.2. */
    public static Dialog asClient(SipRequest request, SipResponse response, Flow flow) {
        return between(
                request.callId(),
                request.from(),
                response.to(),
                request.cseq().number(),
                -1,
                contactOf(response).orElse(request.uri()),
                routesOf(response),
                flow);
    }

    /** Our own address on a flow, as the value of Contact. */
    public static NameAddress contactOn(Flow flow) {
        Uri uri = SipUri.of(HostPort.of(flow.local()));
        return NameAddress.of(
                flow.protocol() == Protocol.UDP
                        ? uri
                        : uri.withParameter("transport", flow.protocol().lowerCaseName()));
    }

    /** Whoever is reached by {@code sips:} must be given such a Contact (RFC 3261 8.1.1.8 and 12.1.1). */
    public static NameAddress contactFor(Uri target, Flow flow) {
        return target.isSecure() && flow.protocol() == Protocol.TLS
                ? NameAddress.of(SipUri.secure(HostPort.of(flow.local())))
                : contactOn(flow);
    }

    public NameAddress localContact() {
        return contactFor(firstRoute().filter(Uri::isSecure).orElse(remoteTarget), flow);
    }

    public String callId() {
        return id.callId();
    }

    public Uri localUri() {
        return NameAddress.parse(local).orElseThrow().uri();
    }

    /** The 2xx that confirms an early dialog of ours sets its route anew (RFC 3261 13.2.2.4). */
    public Dialog confirmedBy(SipResponse success) {
        Uri target = contactOf(success).orElse(remoteTarget);
        return new Dialog(id, local, remote, localSequence, remoteSequence, target, routesOf(success), flow);
    }

    /** Takes the Contact of a target refresh request or its response, if there is one. */
    public Dialog refreshedBy(SipMessage message) {
        Uri target = contactOf(message).orElse(remoteTarget);
        return new Dialog(id, local, remote, localSequence, remoteSequence, target, routeSet, flow);
    }

    /** RFC 3261 12.2.2. A BYE may repeat the last number, since its sender has left the call whatever we answer. */
    public boolean isInOrder(SipRequest received) {
        long number = received.cseq().number();
        return number > remoteSequence || (number == remoteSequence && received.method() == Method.BYE);
    }

    public Dialog afterReceiving(SipRequest request) {
        return new Dialog(id, local, remote, localSequence, request.cseq().number(), remoteTarget, routeSet, flow);
    }

    public Dialog withLocalUri(Uri uri) {
        String changed = withUri(local, uri);
        return new Dialog(id, changed, remote, localSequence, remoteSequence, remoteTarget, routeSet, flow);
    }

    public Dialog withRemoteUri(Uri uri) {
        String changed = withUri(remote, uri);
        return new Dialog(id, local, changed, localSequence, remoteSequence, remoteTarget, routeSet, flow);
    }

    public Dialog withNextSequence() {
        return new Dialog(id, local, remote, localSequence + 1, remoteSequence, remoteTarget, routeSet, flow);
    }

    /** RFC 3261 12.2.1.1. */
    public SipRequest.Builder request(Method method, long sequence) {
        Optional<Uri> strictRouter =
                firstRoute().filter(route -> route.parameter("lr").isEmpty());
        var routes = new ArrayList<>(routeSet);
        if (strictRouter.isPresent()) {
            routes.remove(0);
            routes.add(NameAddress.of(remoteTarget).toString());
        }
        return SipRequest.builder(method, strictRouter.orElse(remoteTarget).withoutParameter("method"))
                .header(HeaderNames.MAX_FORWARDS, MAX_FORWARDS)
                .headers(Headers.NONE.withEach(HeaderNames.ROUTE, routes))
                .header(HeaderNames.FROM, local)
                .header(HeaderNames.TO, remote)
                .header(HeaderNames.CALL_ID, callId())
                .sequence(sequence);
    }

    /**
     * Where the dialog's requests go: to the first route, or else the target, if that is a literal address of a peer.
     * Otherwise to the peer that the dialog was set up with, so no message can point us at a stranger.
     */
    public Flow nextHop(Predicate<InetAddress> isPeer, Function<Endpoint, Optional<Flow>> flowTo) {
        Optional<Uri> next = routeSet.isEmpty() ? Optional.of(remoteTarget) : firstRoute();
        return next.flatMap(new NextHop(flow, isPeer, flowTo)::towards).orElse(flow);
    }

    private Optional<Uri> firstRoute() {
        return routeSet.isEmpty()
                ? Optional.empty()
                : NameAddress.parse(routeSet.get(0)).map(NameAddress::uri);
    }

    private static String withUri(String address, Uri uri) {
        return new NameAddress("", uri, NameAddress.parse(address).orElseThrow().parameters()).toString();
    }

    private static Optional<Uri> contactOf(SipMessage message) {
        return message.headers().address(HeaderNames.CONTACT).map(NameAddress::uri);
    }

    private static List<String> routesOf(SipResponse response) {
        var routes = new ArrayList<>(response.headers().elements(HeaderNames.RECORD_ROUTE));
        Collections.reverse(routes);
        return routes;
    }
}
