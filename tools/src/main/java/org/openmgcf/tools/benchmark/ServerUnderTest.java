package org.openmgcf.tools.benchmark;

/** {@code bin/mgcf run} as the transfer server alone, with call records, before a SIPp that answers. */
final class ServerUnderTest implements Subject {
    private final Lab lab;
    private final int port = Lab.freePort();
    private final Child callee;
    private final Child server;
    private final Scraper scraper;

    ServerUnderTest(Lab lab) {
        this.lab = lab;
        int calleePort = Lab.freePort();
        int adminPort = Lab.freePort();
        callee = Sipp.answer(lab, Scenario.CALLEE, calleePort);
        server = GatewayUnderTest.run(
                lab, lab.write("server.yaml", """
                transfer-server:
                  listen: [udp://127.0.0.1:%d]
                  peers: [{name: scscf, address: "udp://127.0.0.1:%d"}]
                  users: [{identities: "+4930*"}]
                  routes: [{for: "+", to: scscf}]
                numbering: {country-code: 49}
                records: {directory: "%s", keep-files: 2}
                admin: {listen: "127.0.0.1:%d"}
                """.formatted(port, calleePort, lab.newFile("records"), adminPort)));
        scraper = new Scraper(server, adminPort);
        Lab.await(() -> scraper.metric("mgcf_ready") == 1, "the server to be ready; see " + server.output());
    }

    @Override
    public Outcome offer(Load load) {
        return Sipp.call(lab, Scenario.CALLER, port, "+493010", load).awaitEnd();
    }

    @Override
    public CpuTime cpuTime() {
        return server.cpuTime();
    }

    @Override
    public void settle() {
        Lab.await(() -> scraper.metric("mgcf_server_calls") == 0, "the calls to end; see " + server.output());
    }

    long answered() {
        return scraper.metric("mgcf_server_calls_answered_total");
    }

    long pid() {
        return server.process().pid();
    }

    @Override
    public void close() {
        server.close();
        callee.close();
    }
}
