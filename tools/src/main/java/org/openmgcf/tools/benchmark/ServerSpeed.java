package org.openmgcf.tools.benchmark;

/** The transfer server's CPU time and loss-free rate for plain calls, and what it completes when offered too many. */
record ServerSpeed(Lab lab, Settings settings, Report report) {
    void run() {
        try (var server = new ServerUnderTest(lab)) {
            settings.warmUp(server);
            new Comparison(lab, settings, report).measure("Transfer server", server);
            ThirdOfACore.during(lab, server.pid(), () -> flood(server));
        }
    }

    private void flood(ServerUnderTest server) {
        int rate = new RateSearch(server, report).from(settings.load());
        long answeredBefore = server.answered();
        Outcome flood = server.offer(new Load(2 * rate, settings.load().time().multipliedBy(2)));
        report.figure(
                "Transfer server on a third of a core, offered twice " + rate + " calls/s",
                "%.0f%% of that rate completed; %d answered calls lost",
                100 * flood.completedPerSecond() / rate,
                server.answered() - answeredBefore - flood.completed());
    }
}
