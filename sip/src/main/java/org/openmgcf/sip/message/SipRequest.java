package org.openmgcf.sip.message;

import java.util.ArrayList;
import java.util.List;
import org.openmgcf.sip.header.CSeq;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.header.Via;

/** An immutable request. */
public final class SipRequest extends SipMessage {
    private final String methodName;
    private final Method method;
    private final Uri uri;

    SipRequest(String methodName, Uri uri, Headers headers, Body body) {
        super(headers, body);
        this.methodName = methodName;
        this.method = Method.named(methodName);
        this.uri = uri;
    }

    public static Builder builder(Method method, Uri uri) {
        return new Builder(method, uri);
    }

    public Method method() {
        return method;
    }

    public String methodName() {
        return methodName;
    }

    /** The Request-URI. */
    public Uri uri() {
        return uri;
    }

    /** Whether Priority marks an emergency call, or the call back to one (RFC 7090). */
    public boolean hasEmergencyPriority() {
        return headers().lists("Priority", "emergency") || headers().lists("Priority", "psap-callback");
    }

    /** This request with its only Via, since a user agent is where a path starts. */
    public SipRequest withVia(Via via) {
        return new SipRequest(
                methodName, uri, Headers.of(HeaderNames.VIA, via).with(headers().without(HeaderNames.VIA)), body());
    }

    @Override
    public SipRequest without(String header) {
        return new SipRequest(methodName, uri, headers().without(header), body());
    }

    @Override
    public String startLine() {
        return methodName + ' ' + uri + ' ' + VERSION;
    }

    /** Gathers a request's headers in order. */
    public static final class Builder {
        private final Method method;
        private final Uri uri;
        private final List<Header> lines = new ArrayList<>();
        private Body body = Body.NONE;

        private Builder(Method method, Uri uri) {
            this.method = method;
            this.uri = uri;
        }

        public Builder header(String name, Object value) {
            lines.add(new Header(name, value.toString()));
            return this;
        }

        public Builder headers(Headers headers) {
            lines.addAll(headers.lines());
            return this;
        }

        /** Adds the CSeq header, with this request's method. */
        public Builder sequence(long number) {
            return header(HeaderNames.CSEQ, new CSeq(number, method.name()));
        }

        public Builder body(Body content) {
            body = content;
            return this;
        }

        /** Escaped headers are dropped from the Request-URI, where RFC 3261 19.1.1 forbids them. */
        public SipRequest build() {
            return new SipRequest(method.name(), uri.withoutHeaders(), new Headers(lines), body);
        }
    }
}
