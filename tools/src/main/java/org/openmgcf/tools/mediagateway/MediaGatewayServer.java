package org.openmgcf.tools.mediagateway;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.media.socket.UdpDatagrams;
import org.openmgcf.tools.audio.UdpRtpPorts;

/** A simulated media gateway on real ports and its own thread. Use it from any other thread. */
public final class MediaGatewayServer implements AutoCloseable {

    private final CallThread thread = new CallThread("media-gateway");
    private final UdpDatagrams datagrams;
    private final SimulatedMediaGateway gateway;

    /** Binds the device address of the equipment's link. Commands wait there until {@link #start}. */
    public MediaGatewayServer(Equipment equipment, Tap tap) throws IOException {
        var environment = Environment.live(thread, tap);
        datagrams = new UdpDatagrams(thread, environment);
        try {
            gateway = new SimulatedMediaGateway(environment, equipment, datagrams, new UdpRtpPorts(thread));
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** With the real port if it was configured as 0. */
    public InetSocketAddress address() {
        return gateway.address();
    }

    /** Announces itself to this address, and takes commands from no other. */
    public void start(InetSocketAddress controller) {
        thread.runAndWait(() -> gateway.start(controller));
    }

    /** RTP streams, and circuits that are joined to something or ring. */
    public int terminationsInUse() {
        return thread.ask(gateway::terminationsInUse);
    }

    @Override
    public void close() {
        thread.close();
        datagrams.close();
    }
}
