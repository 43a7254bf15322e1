package org.openmgcf.tools.mediagateway;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.WireMessage;
import org.openmgcf.media.control.Datagrams;
import org.openmgcf.media.h248.H248Message;
import org.openmgcf.tools.audio.RtpPorts;

/** A media gateway with one controller. It has no sockets of its own: datagrams and the clock drive it. */
final class SimulatedMediaGateway {

    private final Environment environment;
    private final Equipment equipment;
    private final Datagrams.Socket socket;
    private final Relay relay;

    /** Binds its addresses, and takes no command yet. */
    SimulatedMediaGateway(Environment environment, Equipment equipment, Datagrams datagrams, RtpPorts ports)
            throws IOException {
        this.environment = environment;
        this.equipment = equipment;
        socket = datagrams.bind(equipment.link().device(), equipment.protocol());
        relay = new Relay(environment, ports, socket.localAddress().getAddress(), equipment.slots());
    }

    InetSocketAddress address() {
        return socket.localAddress();
    }

    void start(InetSocketAddress controller) {
        var link = new ControllerLink(environment, controller, datagram -> socket.send(controller, datagram));
        Agent agent = equipment.protocol() == WireMessage.Protocol.MGCP
                ? new MgcpAgent(link, relay, equipment.bridges())
                : new H248Agent(link, relay, H248Message.midOf(address()));
        socket.start((from, datagram) -> {
            if (from.equals(controller)) {
                agent.onDatagram(datagram);
            } else {
                environment
                        .badInput()
                        .report(
                                Counter.MEDIA_FORBIDDEN,
                                NetUtil.toSocketAddressString(from),
                                "Dropped a datagram: the controller is " + NetUtil.toSocketAddressString(controller));
            }
        });
        agent.announce();
    }

    int terminationsInUse() {
        return relay.terminationsInUse();
    }
}
