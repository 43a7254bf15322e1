package org.openmgcf.sip.sdp;

import java.util.List;
import org.openmgcf.core.Octets;

/** Writes one session's descriptions, raising the version only when the content changes (RFC 3264 8). */
public final class SdpWriter {
    private final long sessionId;
    private final String originHost;
    private final int kilobitsPerSecond;
    private long version;
    private Octets latest = Octets.EMPTY;

    /** @param kilobitsPerSecond the bandwidth of every section that is not disabled */
    public SdpWriter(long sessionId, String originHost, int kilobitsPerSecond) {
        this.sessionId = sessionId;
        this.originHost = originHost;
        this.kilobitsPerSecond = kilobitsPerSecond;
    }

    /** The sections that are not disabled must share one host. */
    public Octets write(List<MediaDescription> media) {
        if (version == 0 || !describe(media).equals(latest)) {
            version++;
            latest = describe(media);
        }
        return latest;
    }

    private Octets describe(List<MediaDescription> media) {
        String host = originHost;
        for (MediaDescription section : media) {
            host = section.isDisabled() ? host : section.host();
        }
        var text = new StringBuilder(256);
        line(text, "v=0");
        line(text, "o=- " + sessionId + " " + version + " " + address(originHost));
        line(text, "s=-");
        line(text, "c=" + address(host));
        line(text, "t=0 0");
        media.forEach(section -> section(text, section));
        return Octets.utf8(text.toString());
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

    private static String address(String host) {
        return (host.contains(":") ? "IN IP6 " : "IN IP4 ") + host;
    }

    private static void line(StringBuilder text, String line) {
        text.append(line).append("\r\n");
    }
}
