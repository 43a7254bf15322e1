package org.openmgcf.sip.message;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.PlainText;
import org.openmgcf.sip.header.CSeq;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Via;
import org.openmgcf.sip.sdp.MalformedSdpException;
import org.openmgcf.sip.sdp.MediaDescription;
import org.openmgcf.sip.sdp.SdpReader;

/**
 * A request or a response. {@link SipParser} has checked Via, From, To, Call-ID and CSeq of each that it gives out;
 * asking a built message for one that it was not given is a programming error.
 */
public abstract sealed class SipMessage permits SipRequest, SipResponse {
    static final String VERSION = "SIP/2.0";

    private final Headers headers;
    private final Body body;

    // Read on first use. The values are immutable, so threads may race to fill them in.
    private @Nullable Via topVia;
    private @Nullable NameAddress from;
    private @Nullable NameAddress to;
    private @Nullable CSeq cseq;
    private @Nullable String callId;
    private @Nullable List<MediaDescription> media;

    SipMessage(Headers headers, Body body) {
        this.headers = headers;
        this.body = body;
    }

    /** The request line or the status line. */
    public abstract String startLine();

    /** This message less all lines of one header. */
    public abstract SipMessage without(String header);

    public Headers headers() {
        return headers;
    }

    public Body body() {
        return body;
    }

    public Via topVia() {
        if (topVia == null) {
            topVia = required(HeaderNames.VIA, headers.topVia());
        }
        return topVia;
    }

    public NameAddress from() {
        if (from == null) {
            from = single(HeaderNames.FROM, NameAddress::parse);
        }
        return from;
    }

    public NameAddress to() {
        if (to == null) {
            to = single(HeaderNames.TO, NameAddress::parse);
        }
        return to;
    }

    public CSeq cseq() {
        if (cseq == null) {
            cseq = single(HeaderNames.CSEQ, CSeq::parse);
        }
        return cseq;
    }

    public String callId() {
        if (callId == null) {
            callId = single(HeaderNames.CALL_ID, value -> value.isEmpty() ? Optional.empty() : Optional.of(value));
        }
        return callId;
    }

    /** The sections of its session description, if it has one. */
    public Optional<List<MediaDescription>> media() throws MalformedSdpException {
        if (media == null) {
            Optional<Octets> sdp = body.sdp();
            media = sdp.isPresent() ? SdpReader.read(sdp.get()) : null;
        }
        return Optional.ofNullable(media);
    }

    /** Content-Type and Content-Length are always those of the body. */
    public Octets encode() {
        var head = new StringBuilder(768).append(startLine()).append("\r\n");
        for (Header line : headers.lines()) {
            if (!line.isNamed(HeaderNames.CONTENT_TYPE) && !line.isNamed(HeaderNames.CONTENT_LENGTH)) {
                head.append(line.name()).append(": ").append(line.value()).append("\r\n");
            }
        }
        if (!body.contentType().isEmpty()) {
            head.append("Content-Type: ").append(body.contentType()).append("\r\n");
        }
        if (!body.disposition().isEmpty() && !headers.has(HeaderNames.CONTENT_DISPOSITION)) {
            head.append("Content-Disposition: ").append(body.disposition()).append("\r\n");
        }
        head.append("Content-Length: ").append(body.octets().length()).append("\r\n\r\n");
        return Octets.utf8(head.toString()).plus(body.octets());
    }

    /** The start line, safe for a log. */
    @Override
    public String toString() {
        return PlainText.of(startLine());
    }

    private <T> T single(String name, Function<String, Optional<T>> reader) {
        List<String> values = headers.all(name);
        if (values.size() > 1 && Set.copyOf(values).size() > 1) {
            throw new UnusableHeaderException("More than one " + name + " header");
        }
        return required(name, values.isEmpty() ? Optional.empty() : reader.apply(values.get(0)));
    }

    private <T> T required(String name, Optional<T> value) {
        return value.orElseThrow(
                () -> new UnusableHeaderException((headers.has(name) ? "Malformed " : "Missing ") + name + " header"));
    }

    /** One of the five headers that every message needs is missing, doubled or broken. */
    static final class UnusableHeaderException extends IllegalStateException {
        UnusableHeaderException(String problem) {
            super(problem);
        }
    }
}
