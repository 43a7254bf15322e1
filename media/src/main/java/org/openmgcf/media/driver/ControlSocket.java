package org.openmgcf.media.driver;

import io.netty.util.NetUtil;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.media.control.Association;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.Datagrams;
import org.openmgcf.media.control.Dialect;

/** One of our addresses, and the devices that are controlled from it. */
final class ControlSocket {
    private final Environment environment;
    private final Datagrams.Socket socket;
    private final Map<InetSocketAddress, Association> associations = new HashMap<>();
    private boolean started;

    ControlSocket(Environment environment, Datagrams.Socket socket) {
        this.environment = environment;
        this.socket = socket;
    }

    InetSocketAddress localAddress() {
        return socket.localAddress();
    }

    Consumer<Octets> wireTo(InetSocketAddress device) {
        return datagram -> socket.send(device, datagram);
    }

    Association associate(ControlLink link, Dialect dialect) {
        var association = new Association(environment, link, dialect, this::start);
        associations.put(link.device(), association);
        return association;
    }

    private void start() {
        if (!started) {
            started = true;
            socket.start(this::onDatagram);
        }
    }

    private void onDatagram(InetSocketAddress from, Octets datagram) {
        Association association = associations.get(from);
        if (association == null) {
            environment
                    .badInput()
                    .report(
                            Counter.MEDIA_FORBIDDEN,
                            NetUtil.toSocketAddressString(from),
                            "Dropped a datagram: no media gateway has this address and port");
        } else {
            association.onDatagram(datagram);
        }
    }
}
