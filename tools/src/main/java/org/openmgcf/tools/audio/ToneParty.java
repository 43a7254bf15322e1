package org.openmgcf.tools.audio;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Tap;

/** A {@link Handset} on a real port and a thread of its own. Use it from any other thread. */
public final class ToneParty implements AutoCloseable {

    private final CallThread thread;
    private final Handset handset;

    private ToneParty(CallThread thread, Handset handset) {
        this.thread = thread;
        this.handset = handset;
    }

    /** In A-law, on a free loopback port. */
    public static ToneParty open(int hertz) throws IOException {
        return open(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), hertz, G711.A_LAW);
    }

    /** @param hertz one of {@link Hearing#KNOWN_HERTZ}, if another party is to hear it */
    public static ToneParty open(InetSocketAddress address, int hertz, G711 law) throws IOException {
        var thread = new CallThread("tone");
        var environment = Environment.live(thread, Tap.NONE);
        try {
            return new ToneParty(
                    thread, new Handset(environment, new UdpRtpPorts(thread), address, hertz, law, hearing -> {}));
        } catch (IOException e) {
            thread.close();
            throw e;
        }
    }

    public InetSocketAddress address() {
        return handset.address();
    }

    public Hearing hearing() {
        return thread.ask(handset::hearing);
    }

    public void sendTo(InetSocketAddress remote) {
        thread.runAndWait(() -> handset.sendTo(remote));
    }

    /** Sends to wherever RTP comes from. */
    public void sendBack() {
        thread.runAndWait(handset::sendBack);
    }

    public void fallSilent() {
        thread.runAndWait(handset::fallSilent);
    }

    @Override
    public void close() {
        thread.close();
    }
}
