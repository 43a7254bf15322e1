package org.openmgcf.sip.socket;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where all sockets meet the layer above and the tap. */
final class Delivery {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);

    private final Environment environment;

    /** Set by the thread that starts the program, while the sockets are open already. */
    private volatile SipTransport.@Nullable Receiver receiver;

    Delivery(Environment environment) {
        this.environment = environment;
    }

    void deliverTo(SipTransport.Receiver attached) {
        receiver = attached;
    }

    boolean isPeer(InetAddress host) {
        SipTransport.Receiver current = receiver;
        return current != null && current.isPeer(host);
    }

    /** What a peer's TLS certificate must bear. */
    String identityOf(Endpoint peer) {
        return Optional.ofNullable(receiver)
                .flatMap(current -> current.nameOf(peer))
                .orElseGet(() -> NetUtil.toAddressString(peer.host()));
    }

    void received(Flow flow, InetSocketAddress socket, Octets message) {
        tap(WireMessage.Direction.RECEIVED, socket, flow.remote(), message);
        SipTransport.Receiver current = receiver;
        try {
            if (current != null) {
                current.onMessage(flow, message);
            }
        } catch (RuntimeException e) {
            // The socket carries other calls, and must stay open.
            LOG.error("Internal error while handling a message from {}", flow.remote(), e);
        }
    }

    void sent(InetSocketAddress socket, Endpoint remote, Octets message) {
        tap(WireMessage.Direction.SENT, socket, remote, message);
    }

    void report(Counter kind, Endpoint remote, String problem) {
        environment.badInput().report(kind, remote, problem);
    }

    void reportFailure(Endpoint endpoint, String what, Throwable cause) {
        String why =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        report(Counter.SIP_TRANSPORT_FAILED, endpoint, what + " (" + why + ")");
    }

    private void tap(WireMessage.Direction direction, InetSocketAddress socket, Endpoint remote, Octets message) {
        if (environment.tap() == Tap.NONE) {
            return;
        }
        var carrier = remote.protocol() == Protocol.UDP ? WireMessage.Carrier.UDP : WireMessage.Carrier.TCP;
        var seen = new WireMessage(
                environment.clock().now(),
                direction,
                WireMessage.Protocol.SIP,
                carrier,
                socket,
                remote.address(),
                message);
        try {
            environment.tap().onMessage(seen);
        } catch (RuntimeException e) {
            LOG.error("Internal error while tracing a message to or from {}", remote, e);
        }
    }
}
