package org.openmgcf.tools.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Reads the metrics of a running {@code bin/mgcf}. */
record Scraper(Child program, int adminPort, HttpClient http) {
    Scraper(Child program, int adminPort) {
        this(program, adminPort, HttpClient.newHttpClient());
    }

    /** The sum of its series; zero while the program does not listen. */
    long metric(String name) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + adminPort + "/metrics"))
                .build();
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString())
                    .body()
                    .lines()
                    .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                    .mapToLong(line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
        } catch (IOException e) {
            program.requireRunning();
            return 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkException("Interrupted");
        }
    }
}
