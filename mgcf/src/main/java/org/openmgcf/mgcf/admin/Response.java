package org.openmgcf.mgcf.admin;

import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpChunkedInput;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.stream.ChunkedStream;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** A whole HTTP response. */
public final class Response {
    private static final String CONTENT_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final HttpResponse head;
    private final byte[] body;

    public Response(HttpResponseStatus status, String contentType, byte[] body) {
        this.body = body;
        head = new DefaultHttpResponse(HttpVersion.HTTP_1_1, status);
        head.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, contentType)
                .setInt(HttpHeaderNames.CONTENT_LENGTH, body.length)
                .set(HttpHeaderNames.CONNECTION, "close")
                .set(HttpHeaderNames.CACHE_CONTROL, "no-store")
                .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, CONTENT_POLICY)
                .set("X-Content-Type-Options", "nosniff");
    }

    static Response text(HttpResponseStatus status, String text) {
        return new Response(status, "text/plain; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    public Response with(CharSequence header, String value) {
        head.headers().set(header, value);
        return this;
    }

    HttpResponse head() {
        return head;
    }

    int length() {
        return body.length;
    }

    HttpChunkedInput body() {
        return new HttpChunkedInput(new ChunkedStream(new ByteArrayInputStream(body)));
    }
}
