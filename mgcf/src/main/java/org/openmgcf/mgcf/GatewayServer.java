package org.openmgcf.mgcf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openmgcf.core.Environment;
import org.openmgcf.core.net.CallThread;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.driver.MediaGateways;
import org.openmgcf.media.socket.UdpDatagrams;
import org.openmgcf.mgcf.admin.AdminServer;
import org.openmgcf.mgcf.admin.GatewayStatus;
import org.openmgcf.mgcf.admin.Metrics;
import org.openmgcf.mgcf.admin.Pages;
import org.openmgcf.mgcf.api.Api;
import org.openmgcf.mgcf.api.Controls;
import org.openmgcf.mgcf.config.AdminConfig;
import org.openmgcf.mgcf.config.CallTimer;
import org.openmgcf.mgcf.config.ConfigChanges;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.config.ServerConfig;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.config.yaml.ConfigException;
import org.openmgcf.mgcf.hep.HepExporter;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.server.ServerRole;
import org.openmgcf.mgcf.store.OperatorBlocks;
import org.openmgcf.mgcf.store.RecordWriter;
import org.openmgcf.mgcf.trace.CallLog;
import org.openmgcf.mgcf.trace.Tracer;
import org.openmgcf.sigtran.Sigtran;
import org.openmgcf.sip.socket.SocketTransport;
import org.openmgcf.sip.transport.Endpoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A {@link Gateway} and the transfer server, if there is one, on real sockets and their own call thread. Use it from any other thread. */
public final class GatewayServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(GatewayServer.class);
    private static final Logger RECORDS = LoggerFactory.getLogger(CallRecord.class);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);
    private static final Duration WAIT_FOR_ACKNOWLEDGEMENTS = Duration.ofSeconds(2);

    private final Deque<Runnable> closers;
    private final CallThread thread = new CallThread("calls");
    private final SocketTransport sip;
    private final Sigtran mtp;
    private final Gateway gateway;
    private final Optional<ServerRole> server;
    private final List<Endpoint> serverEndpoints = new ArrayList<>();
    private final Optional<AdminServer> admin;
    private final PeerLocator locator = new PeerLocator(thread);
    private final Counters counters = new Counters();
    private final Metrics metrics = new Metrics(counters);
    private final OperatorBlocks blocks;
    private volatile GatewayConfig config;

    private GatewayServer(GatewayConfig config, Tap tap, Deque<Runnable> closers) throws IOException {
        this.config = config;
        this.closers = closers;
        closers.push(thread::close);
        var tracer = new Tracer(config.trace().bufferSize(), this::trunkNamed);
        Tap shared = tap.andThen(openHep());
        var environment = Environment.live(thread, shared.andThen(ifKept(tracer)), counters);
        Consumer<CallRecord> records = openRecords();
        sip = SocketTransport.open(
                thread, environment, config.sip().listeners(), config.sip().tls());
        closers.push(sip::close);
        locator.prepareFor(config);
        closers.push(locator::close);
        Function<TrunkConfig, MediaGateway> media = openMedia(environment);
        mtp = new Sigtran(
                thread, environment, config.signallingPoint(), config.ss7().links());
        gateway = thread.ask(
                () -> new Gateway(environment, config, sip, locator, mtp, media, records.andThen(metrics::count)));
        closers.push(() -> thread.runAndWait(gateway::refuseNewCalls));
        server = openServer(shared, tracer, records);
        blocks = OperatorBlocks.restore(config.stateFile(), thread, gateway.trunks());
        if (config.admin().isPresent()) {
            thread.runAndWait(() -> gateway.context().calls().reportTo(tracer.calls()));
        }
        mtp.start(gateway.mtpUser(), gateway.trunks()::onSpanAlarm);
        closers.push(mtp::close);
        admin = config.admin().isPresent()
                ? Optional.of(openAdmin(config.admin().get(), tracer, mtp))
                : Optional.empty();
    }

    /**
     * Binds every listener and starts to connect. It does not wait for any peer.
     *
     * @throws IOException if an address cannot be bound
     * @throws org.openmgcf.sigtran.transport.LinkStartException if a link cannot work on this host
     */
    public static GatewayServer start(GatewayConfig config, Tap tap) throws IOException {
        Deque<Runnable> closers = new ArrayDeque<>();
        try {
            var server = new GatewayServer(config, tap, closers);
            LOG.info(
                    "Started: {}, admin on {}",
                    config.hasGateway()
                            ? "SIP on " + server.sipEndpoints() + ", point code "
                                    + config.ss7().pointCode()
                            : "no gateway",
                    server.adminAddress().map(Object::toString).orElse("no address"));
            return server;
        } catch (UncheckedIOException e) {
            closers.forEach(Runnable::run);
            throw e.getCause();
        } catch (IOException | RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    public GatewayStatus status() {
        return thread.ask(() -> server.map(role -> gateway.status().plus(role.status(), config.hasGateway()))
                .orElseGet(gateway::status));
    }

    /** With the real port where 0 was configured. */
    public List<Endpoint> sipEndpoints() {
        return sip.endpoints();
    }

    /** The same for the transfer server; none if there is none. */
    public List<Endpoint> serverEndpoints() {
        return List.copyOf(serverEndpoints);
    }

    public Optional<InetSocketAddress> adminAddress() {
        return admin.map(AdminServer::address);
    }

    /** The configuration in force. */
    public GatewayConfig config() {
        return config;
    }

    /** The state of the SS7 links, and the orders that inhibit and uninhibit them. */
    public Sigtran links() {
        return mtp;
    }

    public OperatorBlocks blocks() {
        return blocks;
    }

    /**
     * Reads the file again and puts it in force, without clearing a call. The outcome is logged.
     *
     * @return a line for each change, such as {@code peer ims added}
     * @throws ConfigException if the file is wrong or needs a restart; nothing has then changed
     */
    public synchronized List<String> reload() {
        try {
            GatewayConfig next = config.source().readAgain();
            List<String> changes = ConfigChanges.between(config, next);
            putInForce(next);
            counters.increment(Counter.RELOADS_APPLIED);
            LOG.info("Reloaded: {}", changes.isEmpty() ? "nothing has changed" : String.join(", ", changes));
            return changes;
        } catch (ConfigException e) {
            counters.increment(Counter.RELOADS_REFUSED);
            LOG.warn("Not reloaded: {}", String.valueOf(e.getMessage()).replace("\n ", "."));
            throw e;
        }
    }

    /** Refuses new calls, gives the others time to end, and clears the rest. */
    public void drain() {
        Duration limit = config.timers().get(CallTimer.DRAIN);
        thread.runAndWait(gateway::refuseNewCalls);
        server.ifPresent(role -> thread.runAndWait(role::refuseNewCalls));
        LOG.info("Stopping: {} calls have {} s to end", status().calls(), limit.toSeconds());
        await(status -> status.calls() == 0, limit);
        server.ifPresent(role -> thread.runAndWait(role::clearAllCalls));
        thread.runAndWait(gateway::clearAllCalls);
        await(GatewayStatus::isQuiet, WAIT_FOR_ACKNOWLEDGEMENTS);
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private void putInForce(GatewayConfig next) {
        locator.prepareFor(next);
        try {
            thread.runAndWait(() -> gateway.reconfigure(next));
        } catch (UncheckedIOException e) {
            throw next.source()
                    .root()
                    .child("trunks")
                    .complaint(
                            String.valueOf(e.getMessage()),
                            "Nothing was reloaded. Free that address, or choose another.");
        }
        server.ifPresent(role -> thread.runAndWait(() -> role.reconfigure(next)));
        config = next;
    }

    /** Only the admin interface can show what the tracer keeps. */
    private Tap ifKept(Tap tracer) {
        return config.admin().isPresent() && config.trace().bufferSize() > 0 ? tracer : Tap.NONE;
    }

    private Optional<ServerRole> openServer(Tap shared, Tracer tracer, Consumer<CallRecord> records)
            throws IOException {
        if (config.server().isEmpty()) {
            return Optional.empty();
        }
        ServerConfig own = config.server().get();
        var environment = Environment.live(thread, shared.andThen(ifKept(tracer.serverTap())), counters);
        var sockets = SocketTransport.open(thread, environment, own.listeners(), own.tls());
        closers.push(sockets::close);
        Optional<CallLog> log = config.admin().map(any -> tracer.calls());
        ServerRole role =
                thread.ask(() -> new ServerRole(environment, gateway.context(), sockets, locator, records, log));
        closers.push(() -> thread.runAndWait(role::refuseNewCalls));
        serverEndpoints.addAll(sockets.endpoints());
        LOG.info("The transfer server listens on {}", serverEndpoints);
        return Optional.of(role);
    }

    private Tap openHep() throws IOException {
        if (config.trace().hep().isEmpty()) {
            return Tap.NONE;
        }
        var exporter = HepExporter.start(config.trace().hep().get(), counters);
        closers.push(exporter::close);
        return exporter;
    }

    private AdminServer openAdmin(AdminConfig settings, Tracer tracer, Sigtran mtp) throws IOException {
        var controls = new Controls(
                Version.number(),
                thread,
                gateway.context(),
                gateway.trunks(),
                server,
                tracer,
                blocks,
                this::config,
                this::status,
                mtp,
                this::reload);
        var opened = AdminServer.start(
                settings, new Pages(this::status, mtp::links, metrics)::respondTo, new Api(controls)::respondTo);
        closers.push(opened::close);
        return opened;
    }

    private Optional<TrunkConfig> trunkNamed(String name) {
        return config.trunks().stream()
                .filter(trunk -> trunk.name().equals(name))
                .findFirst();
    }

    private Consumer<CallRecord> openRecords() throws IOException {
        Consumer<CallRecord> log = record -> RECORDS.info("{}", record);
        if (config.records().isEmpty()) {
            return log;
        }
        var writer = RecordWriter.start(config.records().get(), counters);
        metrics.watch(writer);
        // Last of all, when nothing can end a call any more.
        closers.addLast(writer::close);
        return writer.andThen(log);
    }

    private Function<TrunkConfig, MediaGateway> openMedia(Environment environment) {
        var datagrams = new UdpDatagrams(thread, environment);
        closers.push(datagrams::close);
        var drivers = new MediaGateways(environment, datagrams);
        return trunk -> {
            try {
                return drivers.forTrunk(trunk.name(), trunk.media(), List.of());
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        };
    }

    private void await(Predicate<GatewayStatus> condition, Duration limit) {
        Duration deadline = thread.elapsed().plus(limit);
        while (!condition.test(status()) && thread.elapsed().compareTo(deadline) < 0) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }
}
