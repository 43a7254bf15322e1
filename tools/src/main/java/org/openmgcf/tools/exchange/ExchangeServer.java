package org.openmgcf.tools.exchange;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.sigtran.LinkSettings;
import org.openmgcf.sigtran.Sigtran;
import org.openmgcf.sigtran.transport.LinkStartException;
import org.openmgcf.tools.audio.UdpRtpPorts;

/** A {@link SimulatedExchange} on real links and its own thread. Use it from any other thread. */
public final class ExchangeServer implements AutoCloseable {
    private final CallThread thread = new CallThread("exchange");
    private final Sigtran mtp;
    private final CircuitAudio audio;
    private final SimulatedExchange exchange;

    private ExchangeServer(
            FarEnd farEnd, List<LinkSettings> links, Consumer<Telephone> subscribers, CircuitAudio.Plan plan, Tap tap)
            throws IOException {
        var environment = Environment.live(thread, tap);
        try {
            audio = new CircuitAudio(environment, new UdpRtpPorts(thread), plan);
        } catch (IOException e) {
            thread.close();
            throw e;
        }
        mtp = new Sigtran(thread, environment, farEnd.signallingPoint(), links);
        exchange = thread.ask(() -> new SimulatedExchange(environment, farEnd, mtp, audio, subscribers));
    }

    /**
     * Binds the listeners and starts to connect. It does not wait for the gateway.
     *
     * @param subscribers is given each call from the gateway, on the exchange's thread
     * @throws IOException if a circuit's RTP port cannot be had
     * @throws LinkStartException if a link cannot work on this host
     */
    public static ExchangeServer start(
            FarEnd farEnd, List<LinkSettings> links, Consumer<Telephone> subscribers, CircuitAudio.Plan audio, Tap tap)
            throws IOException {
        var server = new ExchangeServer(farEnd, links, subscribers, audio, tap);
        try {
            server.mtp.start(server.exchange);
            return server;
        } catch (LinkStartException e) {
            server.close();
            throw e;
        }
    }

    /** Where a link listens, with the real port if it was configured as 0. */
    public InetSocketAddress listenAddress(String link) {
        return mtp.listenAddress(link);
    }

    /** Where a circuit's audio is, with the real port if it was planned as 0. */
    public InetSocketAddress audioAddress(Cic cic) {
        return audio.addressOf(cic).orElseThrow();
    }

    /** The exchange and its telephones may be touched only from within this or {@link #tell}. */
    public <T> T ask(Function<SimulatedExchange, T> question) {
        return thread.ask(() -> question.apply(exchange));
    }

    public void tell(Consumer<SimulatedExchange> order) {
        thread.runAndWait(() -> order.accept(exchange));
    }

    /** Returns when all have ended: true if each was answered and cleared, and every circuit is idle. */
    public boolean place(CallGenerator.Plan plan) {
        return begin(plan).join();
    }

    /** The same, without waiting for the calls to end. */
    public CompletableFuture<Boolean> begin(CallGenerator.Plan plan) {
        var success = new CompletableFuture<Boolean>();
        thread.runAndWait(new CallGenerator(thread, exchange, plan, success::complete)::start);
        return success;
    }

    @Override
    public void close() {
        mtp.close();
        thread.close();
    }
}
