package org.openmgcf.sip.sdp;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.openmgcf.core.Octets;

/** Writes one session's descriptions, raising the version only when the content changes (RFC 3264 8). */
public final class SdpWriter {
    private final long sessionId;
    private final String host;
    private final int kilobitsPerSecond;
    private long version;
    private List<MediaDescription> latest = List.of();

    /** Every section that is written has this host, and, unless it is disabled, this bandwidth. */
    public SdpWriter(long sessionId, String host, int kilobitsPerSecond) {
        this.sessionId = sessionId;
        this.host = host;
        this.kilobitsPerSecond = kilobitsPerSecond;
    }

    public Octets write(List<MediaDescription> media) {
        if (!media.equals(latest)) {
            version++;
            latest = List.copyOf(media);
        }
        String address = (host.contains(":") ? "IN IP6 " : "IN IP4 ") + host;
        var text = new StringBuilder();
        line(text, "v=0");
        line(text, "o=- " + sessionId + " " + version + " " + address);
        line(text, "s=-");
        line(text, "c=" + address);
        line(text, "t=0 0");
        media.forEach(section -> section(text, section));
        return Octets.copyOf(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void section(StringBuilder text, MediaDescription media) {
        line(
                text,
                "m=" + media.type() + " " + media.port() + " " + media.protocol() + " "
                        + String.join(" ", media.formats()));
        if (!media.isDisabled()) {
            line(text, "b=AS:" + kilobitsPerSecond);
            media.attributes().forEach(attribute -> line(text, "a=" + attribute));
            line(text, "a=" + media.direction().attribute());
        }
    }

    private static void line(StringBuilder text, String line) {
        text.append(line).append("\r\n");
    }
}
