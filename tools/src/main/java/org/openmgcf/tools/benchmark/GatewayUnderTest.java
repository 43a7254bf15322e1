package org.openmgcf.tools.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openmgcf.core.observe.Tap;
import org.openmgcf.isup.parameter.NatureOfAddress;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;
import org.openmgcf.sigtran.mtp.PointCode;
import org.openmgcf.tools.exchange.CallGenerator;
import org.openmgcf.tools.exchange.CircuitAudio;
import org.openmgcf.tools.exchange.Dialling;
import org.openmgcf.tools.exchange.ExchangeServer;
import org.openmgcf.tools.exchange.FarEnd;
import org.openmgcf.tools.exchange.SimulatedExchange;
import org.openmgcf.tools.exchange.Subscribers;

/** {@code bin/mgcf run} with its default settings and call records, before simulated exchanges in this process. */
final class GatewayUnderTest implements Subject {
    static final int CIRCUITS_A_TRUNK = 4000;

    private static final int FIRST_POINT_CODE = 10;

    private final Lab lab;
    private final int sipPort = Lab.freePort();
    private final int peerPort = Lab.freePort();
    private final int adminPort = Lab.freePort();
    private final List<ExchangeServer> exchanges = new ArrayList<>();
    private final Child gateway;
    private final Scraper scraper;
    private int held;

    /**
     * Load goes to the first trunk, and the others are for calls that stay up.
     *
     * @param tap hears the first exchange
     */
    GatewayUnderTest(Lab lab, int trunks, Tap tap) {
        this.lab = lab;
        Path file = lab.write("gateway.yaml", configuration(trunks));
        GatewayConfig config = GatewayConfig.load(file);
        for (int trunk = 0; trunk < trunks; trunk++) {
            exchanges.add(
                    exchange(new FarEnd(config, new PointCode(FIRST_POINT_CODE + trunk)), trunk == 0 ? tap : Tap.NONE));
        }
        gateway = run(lab, file);
        scraper = new Scraper(gateway, adminPort);
        gateway.awaitUdpPort(sipPort);
        Lab.await(
                () -> gateway.requireRunning() && metric("mgcf_circuits_free") == (long) trunks * CIRCUITS_A_TRUNK,
                "the circuits to be reset; see " + gateway.output());
    }

    static Child run(Lab lab, Path config) {
        return lab.start(
                Path.of(System.getProperty("mgcf.home", "."), "bin", "mgcf").toAbsolutePath(),
                "run",
                "--config",
                config);
    }

    /** What the numbers of a trunk start with. */
    static String prefixOf(int trunk) {
        return "+4930" + (FIRST_POINT_CODE + trunk);
    }

    @Override
    public Outcome offer(Load load) {
        return call(Scenario.CALLER, load).awaitEnd();
    }

    Sipp call(Scenario scenario, Load load) {
        return Sipp.call(lab, scenario, sipPort, prefixOf(0), load);
    }

    /** Starts the gateway's SIP peer. */
    Child peer(Scenario scenario) {
        return Sipp.answer(lab, scenario, peerPort);
    }

    /** The exchange calls the peer, and hangs up at the answer. Returns whether every call was answered and cleared. */
    boolean callFromExchange(Load load) {
        return exchanges.get(0).place(planFor(load, Duration.ZERO));
    }

    /** The exchanges call the peer until this many calls are answered, and hang up none. */
    void holdFromExchanges(int calls, int perSecond) {
        for (int trunk = 1; held < calls; trunk++) {
            Load load = nextBatch(calls, perSecond);
            long answered = metric("mgcf_calls_answered_total") + load.calls();
            CompletableFuture<Boolean> ended = exchanges.get(trunk).begin(planFor(load, Duration.ofDays(1)));
            Lab.await(
                    () -> ended.isDone() || metric("mgcf_calls_answered_total") >= answered,
                    "the calls to be answered; see " + gateway.output());
            held += load.calls();
        }
    }

    /** Sets up calls that stay answered, until there are this many or the gateway fails one. */
    void hold(int calls, int perSecond) {
        while (held < calls) {
            Load load = nextBatch(calls, perSecond);
            int completed = Sipp.call(lab, Scenario.HOLDER, sipPort, prefixOf(1 + held / CIRCUITS_A_TRUNK), load)
                    .awaitEnd()
                    .completed();
            if (completed == 0) {
                throw new BenchmarkException(
                        "The gateway takes no more than " + held + " calls; see " + gateway.output());
            }
            held += completed;
        }
    }

    int held() {
        return held;
    }

    /** Circuits that are not idle, at either end. */
    long busyCircuits() {
        return Math.max(
                (long) exchanges.size() * CIRCUITS_A_TRUNK - metric("mgcf_circuits_free"),
                exchanges.stream()
                        .mapToLong(exchange -> exchange.ask(SimulatedExchange::circuitsNotIdle))
                        .sum());
    }

    @Override
    public CpuTime cpuTime() {
        return gateway.cpuTime();
    }

    @Override
    public void settle() {
        Lab.await(() -> metric("mgcf_calls") <= held, "the calls to end; see " + gateway.output());
    }

    /** After a full collection. */
    long liveHeapBytes() {
        List<String> histogram = lab.start(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd"), pid(), "GC.class_histogram")
                .awaitEnd();
        return histogram.stream()
                .filter(line -> line.startsWith("Total"))
                .map(line -> Long.parseLong(line.split(" +")[2]))
                .findFirst()
                .orElseThrow(() -> new BenchmarkException("jcmd did not measure the heap: " + histogram));
    }

    long pid() {
        return gateway.process().pid();
    }

    long metric(String name) {
        return scraper.metric(name);
    }

    @Override
    public void close() {
        gateway.close();
        exchanges.forEach(ExchangeServer::close);
    }

    /** No more than one trunk has room for. */
    private Load nextBatch(int calls, int perSecond) {
        int batch = Math.min(calls - held, CIRCUITS_A_TRUNK - held % CIRCUITS_A_TRUNK);
        return new Load(perSecond, Duration.ofMillis(Math.round(Math.ceil(batch * 1000.0 / perSecond))));
    }

    private static CallGenerator.Plan planFor(Load load, Duration talk) {
        var dialling = new Dialling(
                new Signals(NatureOfAddress.NATIONAL, "40111111"),
                new Signals(NatureOfAddress.NATIONAL, "305550100"),
                Optional.empty());
        return new CallGenerator.Plan(
                dialling, load.calls(), Duration.ofSeconds(1).dividedBy(load.perSecond()), talk);
    }

    private String configuration(int trunks) {
        return """
                sip:
                  listen: [udp://127.0.0.1:%d]
                  domain: bench.example
                  peers: [{name: ims, address: "udp://127.0.0.1:%d"}]
                ss7:
                  point-code: 1
                  links: [%s]
                trunks: [%s]
                numbering: {country-code: 49}
                routes: [%s]
                records: {directory: "%s", keep-files: 2}
                admin: {listen: "127.0.0.1:%d"}
                """.formatted(
                        sipPort,
                        peerPort,
                        each(
                                trunks,
                                code -> "{name: l%d, transport: tcp, remote: \"127.0.0.1:%d\", destinations: [%d]}"
                                        .formatted(code, Lab.freePort(), code)),
                        each(
                                trunks,
                                code ->
                                        "{name: t%d, point-code: %d, circuits: 1-%d, media: {address: 127.0.0.%d, first-port: 40000}}"
                                                .formatted(code, code, CIRCUITS_A_TRUNK, code)),
                        each(
                                trunks,
                                code -> "{from: ims, prefix: \"+4930%1$d\", to: t%1$d}, {from: t%1$d, to: ims}"
                                        .formatted(code)),
                        lab.newFile("records"),
                        adminPort);
    }

    private static String each(int trunks, IntFunction<String> entryForPointCode) {
        return IntStream.range(FIRST_POINT_CODE, FIRST_POINT_CODE + trunks)
                .mapToObj(entryForPointCode)
                .collect(Collectors.joining(", "));
    }

    private static ExchangeServer exchange(FarEnd farEnd, Tap tap) {
        try {
            return ExchangeServer.start(
                    farEnd,
                    farEnd.links(),
                    new Subscribers(Duration.ZERO, Duration.ZERO),
                    CircuitAudio.Plan.SILENT,
                    tap);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
