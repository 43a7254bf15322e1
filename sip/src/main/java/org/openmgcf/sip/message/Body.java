package org.openmgcf.sip.message;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openmgcf.core.Octets;
import org.openmgcf.sip.header.Parameterized;

/**
 * What follows the headers, or one part of it: the octets exactly as they came.
 *
 * @param contentType the whole value of Content-Type
 * @param disposition the whole value of Content-Disposition, or empty
 */
public record Body(String contentType, String disposition, Octets octets) {
    public static final Body NONE = new Body("", Octets.EMPTY);
    public static final String SDP = "application/sdp";

    private static final int MAX_NESTING = 3;

    public Body {
        contentType = Header.oneLine(contentType);
        disposition = Header.oneLine(disposition);
    }

    public Body(String contentType, Octets octets) {
        this(contentType, "", octets);
    }

    /** The body that holds these parts, less the empty ones. A single part needs no multipart around it. */
    public static Body ofParts(List<Body> parts) {
        List<Body> present = parts.stream().filter(part -> !part.isEmpty()).toList();
        return switch (present.size()) {
            case 0 -> NONE;
            case 1 -> present.get(0);
            default -> Multipart.mixed(present);
        };
    }

    public static Body of(String contentType, String text) {
        return new Body(contentType, Octets.copyOf(text.getBytes(StandardCharsets.UTF_8)));
    }

    public boolean isEmpty() {
        return octets.length() == 0;
    }

    /** The type and subtype in lower case, without parameters. */
    public String mediaType() {
        return contentType.equals(SDP) || contentType.isEmpty()
                ? contentType
                : Parameterized.parse(contentType).value().replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** This body as signalling for the peer itself (RFC 3204 6). */
    public Body asSignal(boolean required) {
        return new Body(contentType, "signal;handling=" + (required ? "required" : "optional"), octets);
    }

    /** Whether a receiver that cannot use it may go on without it (RFC 3261 20.11). */
    public boolean isOptional() {
        return !disposition.isEmpty()
                && Parameterized.parse(disposition)
                        .parameters()
                        .get("handling")
                        .filter("optional"::equalsIgnoreCase)
                        .isPresent();
    }

    /** Whether it is a session description and says nothing more of itself. */
    public boolean isPlainSdp() {
        return contentType.equals(SDP) && disposition.isEmpty();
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
