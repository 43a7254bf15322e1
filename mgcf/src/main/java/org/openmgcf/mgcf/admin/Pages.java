package org.openmgcf.mgcf.admin;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openmgcf.sigtran.mtp.LinkStatus;

/** Everything outside {@code /api}. None of it tells of a call or changes anything, so none of it needs the token. */
public final class Pages {
    private static final Pattern ASSET = Pattern.compile("/([a-z]+)\\.(html|css|js|svg)");
    private static final Map<String, String> CONTENT_TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final Snapshots snapshots;
    private final Metrics metrics;

    public Pages(Supplier<GatewayStatus> status, Supplier<List<LinkStatus>> links, Metrics metrics) {
        this.snapshots = new Snapshots(status, links, System::nanoTime, LockSupport::parkNanos);
        this.metrics = metrics;
    }

    public Response respondTo(Request request) {
        if (!request.method().equals("GET")) {
            return Response.text(HttpResponseStatus.METHOD_NOT_ALLOWED, "Use GET.\n")
                    .with(HttpHeaderNames.ALLOW, "GET, HEAD");
        }
        return switch (request.path()) {
            case "/health/ready" -> readiness(snapshots.noOlderThan(request.arrival()));
            case "/metrics" -> scrape(snapshots.noOlderThan(request.arrival()));
            case "/" -> asset("/index.html");
            default -> asset(request.path());
        };
    }

    private Response scrape(Snapshots.Snapshot now) {
        return Response.text(HttpResponseStatus.OK, metrics.scrape(now.status(), now.links()));
    }

    private static Response readiness(Snapshots.Snapshot now) {
        return Response.text(
                now.status().ready() ? HttpResponseStatus.OK : HttpResponseStatus.SERVICE_UNAVAILABLE,
                Readiness.of(now.status(), now.links()));
    }

    private static Response asset(String path) {
        Matcher name = ASSET.matcher(path);
        try (InputStream file = name.matches() ? Pages.class.getResourceAsStream("/console" + path) : null) {
            return file == null
                    ? Response.text(
                            HttpResponseStatus.NOT_FOUND, "Try /, /health/ready, /metrics or /api/openapi.json.\n")
                    : new Response(
                            HttpResponseStatus.OK,
                            CONTENT_TYPES.get(name.group(2)) + "; charset=utf-8",
                            file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
