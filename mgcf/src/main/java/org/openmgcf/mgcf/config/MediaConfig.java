package org.openmgcf.mgcf.config;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.media.Codec;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.media.StaticMediaMap;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.mapping.Law;

/** A trunk's {@code media}. */
public record MediaConfig(String host, int firstPort, List<Codec> codecs) {
    private static final int LAST_RTP_PORT = 0xFFFE;

    static MediaConfig read(Value value, Cic highest, Optional<Law> law) {
        Section media = value.section("type", "address", "first-port", "codecs");
        media.optional("type").ifPresent(type -> type.oneOf(List.of("static")));
        Value address = media.required("address", "127.0.0.1");
        InetAddress host = Addresses.host(address);
        if (host.isAnyLocalAddress()) {
            throw address.isNot("an address that can receive RTP", "Give the media converter's own address.");
        }
        Value firstPort = media.required("first-port", "40000");
        int lastPort = StaticMediaMap.portOf(firstPort.integer(1, LAST_RTP_PORT), highest.value());
        if (lastPort > LAST_RTP_PORT) {
            throw firstPort.complaint(
                    "would give circuit " + highest + " port " + lastPort,
                    "Lower it, so that every port is below 65535.");
        }
        List<Codec> g711 = Bearer.AUDIO.codecsAmong(List.of(Codec.PCMA, Codec.PCMU), law);
        return new MediaConfig(
                host.getHostAddress(),
                firstPort.integer(1, LAST_RTP_PORT),
                media.get("codecs", key -> key.nonEmptyList(codec -> codec.choice(Codec.class)), g711));
    }

    public MediaGateway newDriver() {
        return new StaticMediaMap(host, firstPort, codecs);
    }
}
