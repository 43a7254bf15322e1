package org.openmgcf.mgcf.admin;

import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openmgcf.core.observe.PlainText;

/**
 * A whole HTTP request.
 *
 * @param method {@code GET} for HEAD too
 * @param path still percent-encoded
 * @param headers by their names in lower case
 * @param arrival by {@link System#nanoTime}
 */
public record Request(
        String method,
        String path,
        Map<String, List<String>> query,
        Map<String, String> headers,
        String body,
        InetAddress client,
        long arrival) {

    /** @throws IllegalArgumentException if the URI has a wrong escape */
    static Request of(FullHttpRequest request, InetAddress client) {
        var uri = new QueryStringDecoder(request.uri());
        var headers = new HashMap<String, String>();
        request.headers()
                .forEach(header -> headers.merge(
                        header.getKey().toLowerCase(Locale.ROOT),
                        header.getValue(),
                        (one, other) -> one + "," + other));
        return new Request(
                request.method().equals(HttpMethod.HEAD)
                        ? "GET"
                        : request.method().name(),
                uri.rawPath(),
                // A plus begins a telephone number here, and no value has a space.
                new QueryStringDecoder(request.uri().replace("+", "%2B")).parameters(),
                headers,
                request.content().toString(StandardCharsets.UTF_8),
                client,
                System.nanoTime());
    }

    public Optional<String> header(String lowerCaseName) {
        return Optional.ofNullable(headers.get(lowerCaseName));
    }

    /** Leaves out the headers, which hold the token. */
    @Override
    public String toString() {
        return PlainText.of(method + " " + path) + " from " + NetUtil.toAddressString(client);
    }
}
