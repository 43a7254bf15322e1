package org.openmgcf.sip.message;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.header.Parameterized;

/** What follows the headers: octets, exactly as they came, and the whole value of their Content-Type. */
public record Body(String contentType, Octets octets) {
    public static final Body NONE = new Body("", Octets.EMPTY);
    public static final String SDP = "application/sdp";

    private static final int MAX_NESTING = 3;

    public Body {
        contentType = Header.oneLine(contentType);
    }

    public static Body of(String contentType, String text) {
        return new Body(contentType, Octets.copyOf(text.getBytes(StandardCharsets.UTF_8)));
    }

    public boolean isEmpty() {
        return octets.length() == 0;
    }

    /** The type and subtype in lower case, without parameters. */
    public String mediaType() {
        return Parameterized.parse(contentType).value().replace(" ", "").toLowerCase(Locale.ROOT);
    }

    public boolean isMultipart() {
        return mediaType().startsWith("multipart/");
    }

    /** The session description: this body, or a part of it. */
    public Optional<Octets> sdp() {
        return part(SDP).map(Body::octets);
    }

    /** This body if it has the media type, or else the first of its parts that has. */
    public Optional<Body> part(String mediaType) {
        return part(mediaType.toLowerCase(Locale.ROOT), MAX_NESTING);
    }

    private Optional<Body> part(String mediaType, int levels) {
        if (!isEmpty() && mediaType().equals(mediaType)) {
            return Optional.of(this);
        }
        if (levels == 0 || !isMultipart()) {
            return Optional.empty();
        }
        return Multipart.parts(this).stream()
                .flatMap(part -> part.part(mediaType, levels - 1).stream())
                .findFirst();
    }
}
