package org.openmgcf.mgcf.config;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.UserPart;
import org.openmgcf.media.Codec;
import org.openmgcf.media.StaticMediaMap;
import org.openmgcf.media.control.ControlLink;
import org.openmgcf.media.control.NamePattern;
import org.openmgcf.media.control.Wildcard;
import org.openmgcf.media.driver.MediaSettings;
import org.openmgcf.media.h248.H248Message;
import org.openmgcf.media.h248.TextForm;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.mgcf.mapping.Bearer;
import org.openmgcf.mgcf.mapping.Law;

/** Reads a trunk's {@code media}. */
final class MediaSection {
    private enum Type {
        STATIC,
        MGCP,
        H248
    }

    private record Control(ControlLink link, NamePattern names) {
        Set<String> namesOf(TrunkConfig trunk) {
            return trunk.circuits().stream()
                    .limit(names.isWildcard() ? 1 : Long.MAX_VALUE)
                    .map(cic -> names.nameOf(cic.value()).toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
        }

        boolean covers(Set<String> others) {
            return names.isWildcard()
                    && others.stream().anyMatch(new Wildcard(names.text().replace('$', '*'))::covers);
        }
    }

    private static final int LAST_RTP_PORT = 0xFFFE;
    private static final int MGCP_GATEWAY_PORT = 2427;
    private static final int H248_PORT = 2944;
    private static final int BEARER_PORT_DISTANCE = 10_000;
    private static final List<String> COMMON = List.of("type", "codecs", "telephone-event");
    private static final List<String> FIXED_PORTS = List.of("address", "first-port");
    private static final List<String> CONTROL =
            List.of("gateway", "listen", "endpoint", "first-span", "timeout", "heartbeat");

    private final Section media;
    private final List<Cic> circuits;
    private final Optional<Law> law;

    private MediaSection(Section media, List<Cic> circuits, Optional<Law> law) {
        this.media = media;
        this.circuits = circuits;
        this.law = law;
    }

    static MediaSettings read(Value value, UserPart userPart, List<Cic> circuits, Optional<Law> law) {
        Type type = Optional.ofNullable(value.entries().get("type"))
                .map(key -> key.choice(Type.class))
                .orElse(Type.STATIC);
        boolean bicc = userPart == UserPart.BICC;
        List<List<String>> keys = bicc
                ? bearerKeys(type)
                : switch (type) {
                    case STATIC -> List.of(COMMON, FIXED_PORTS);
                    case MGCP -> List.of(COMMON, CONTROL, FIXED_PORTS);
                    case H248 -> List.of(COMMON, CONTROL, List.of("form", "version"));
                };
        var section = new MediaSection(
                value.section(keys.stream().flatMap(List::stream).toList()), circuits, law);
        try {
            return switch (type) {
                case STATIC -> bicc ? section.staticBearers() : section.staticMap();
                case MGCP -> bicc ? section.mgcpBearers() : section.mgcp();
                case H248 -> bicc ? section.h248Bearers() : section.h248();
            };
        } catch (IllegalArgumentException e) {
            throw value.complaint("cannot be used", e.getMessage() + ".");
        }
    }

    static String hostOf(MediaSettings settings) {
        if (settings instanceof MediaSettings.StaticBearers relay) {
            return relay.host();
        }
        if (settings instanceof MediaSettings.H248Bearers h248) {
            return h248.link().device().getAddress().getHostAddress();
        }
        return controlOf(settings)
                .map(control -> control.link().device().getAddress().getHostAddress())
                .orElseGet(() -> ((MediaSettings.Static) settings).host());
    }

    /** Whether a command for one trunk, or its clean-up, could hit the other's connections. */
    static boolean collide(TrunkConfig one, TrunkConfig other) {
        Optional<Control> ours = controlOf(one.media());
        Optional<Control> theirs = controlOf(other.media());
        if (ours.isEmpty()
                || theirs.isEmpty()
                || !ours.get().link().device().equals(theirs.get().link().device())) {
            return false;
        }
        if (ours.get().names().isWildcard()
                && ours.get().names().equals(theirs.get().names())) {
            return !ours.get().link().listen().equals(theirs.get().link().listen());
        }
        Set<String> ourNames = ours.get().namesOf(one);
        Set<String> theirNames = theirs.get().namesOf(other);
        return !Collections.disjoint(ourNames, theirNames)
                || ours.get().covers(theirNames)
                || theirs.get().covers(ourNames);
    }

    private static Optional<Control> controlOf(MediaSettings settings) {
        if (settings instanceof MediaSettings.Mgcp mgcp) {
            return Optional.of(new Control(mgcp.link(), mgcp.endpoints()));
        }
        if (settings instanceof MediaSettings.MgcpBridge bridge) {
            return Optional.of(new Control(bridge.link(), bridge.endpoints()));
        }
        if (settings instanceof MediaSettings.MgcpBearers relay) {
            return Optional.of(new Control(relay.link(), relay.endpoints()));
        }
        return settings instanceof MediaSettings.H248 h248
                ? Optional.of(new Control(h248.link(), h248.terminations()))
                : Optional.empty();
    }

    /** There are no circuits to name, and only H.248 can take telephone events off a stream. */
    private static List<List<String>> bearerKeys(Type type) {
        return List.of(
                List.of("type", "codecs"),
                switch (type) {
                    case STATIC -> List.of("address", "first-port", "bearer-port");
                    case MGCP -> List.of("gateway", "listen", "endpoint", "timeout", "heartbeat");
                    case H248 ->
                        List.of("gateway", "listen", "timeout", "heartbeat", "form", "version", "telephone-event");
                });
    }

    private MediaSettings staticBearers() {
        int first = media.required("first-port", "40000").integer(1, LAST_RTP_PORT);
        int distance = Math.min(BEARER_PORT_DISTANCE, (0x10000 - first) / 4 * 2);
        return new MediaSettings.StaticBearers(
                circuitHost(),
                first,
                media.get("bearer-port", key -> key.integer(1, LAST_RTP_PORT), first + distance),
                bearerCodecs());
    }

    private MediaSettings mgcpBearers() {
        return new MediaSettings.MgcpBearers(
                link(MGCP_GATEWAY_PORT, ControlLink.DEFAULT_MGCP_LISTEN),
                NamePattern.of(media.required("endpoint", "\"rtpbridge/*@mgw\"").text()),
                bearerCodecs());
    }

    private MediaSettings h248Bearers() {
        return new MediaSettings.H248Bearers(
                link(H248_PORT, ControlLink.DEFAULT_H248_LISTEN),
                form(),
                version(),
                bearerCodecs(),
                media.get("telephone-event", Value::flag, true));
    }

    private List<Codec> bearerCodecs() {
        if (codecs().contains(Codec.T38)) {
            throw media.nested("codecs")
                    .complaint("has t38, which an IP bearer cannot carry", "Remove it. Fax passes as G.711.");
        }
        return codecs();
    }

    private MediaSettings staticMap() {
        return new MediaSettings.Static(
                circuitHost(), firstPort(), codecs(), media.get("telephone-event", Value::flag, false));
    }

    private MediaSettings mgcp() {
        ControlLink link = link(MGCP_GATEWAY_PORT, ControlLink.DEFAULT_MGCP_LISTEN);
        NamePattern endpoints = names("\"ds/e1-{span}/{slot}@mgw\"");
        boolean bridge = endpoints.isWildcard()
                || FIXED_PORTS.stream().map(media::optional).anyMatch(Optional::isPresent);
        // A bridge only passes events on, so whether they work is up to the converter behind it.
        boolean events = media.get("telephone-event", Value::flag, !bridge);
        return bridge
                ? new MediaSettings.MgcpBridge(
                        link,
                        endpoints,
                        circuitHost(),
                        firstPort(),
                        law.orElse(Law.A).codec(),
                        codecs(),
                        events)
                : new MediaSettings.Mgcp(link, endpoints, codecs(), events);
    }

    private MediaSettings h248() {
        return new MediaSettings.H248(
                link(H248_PORT, ControlLink.DEFAULT_H248_LISTEN),
                names("\"tdm/{span}/{slot}\""),
                form(),
                version(),
                codecs(),
                media.get("telephone-event", Value::flag, true));
    }

    private TextForm form() {
        return media.get("form", key -> key.choice(TextForm.class), TextForm.LONG);
    }

    private int version() {
        return media.get(
                "version", key -> key.integer(1, H248Message.HIGHEST_VERSION), MediaSettings.H248.DEFAULT_VERSION);
    }

    private ControlLink link(int devicePort, InetSocketAddress defaultListen) {
        Value gateway = media.required("gateway", "192.0.2.40:" + devicePort);
        InetSocketAddress device = Addresses.socket(gateway, gateway.text(), devicePort);
        InetSocketAddress listen =
                media.get("listen", key -> Addresses.socket(key, key.text(), defaultListen.getPort()), defaultListen);
        if (device.equals(listen)
                || !SipConfig.sameFamily(device.getAddress(), listen.getAddress())
                || (listen.getAddress().isLoopbackAddress()
                        && !device.getAddress().isLoopbackAddress())) {
            throw gateway.complaint(
                    "cannot be controlled from " + listen.getHostString() + ":" + listen.getPort(),
                    "Set listen, beside it, to an address and port of this host that the media gateway can reach.");
        }
        return new ControlLink(
                device,
                listen,
                media.get("timeout", Value::duration, ControlLink.DEFAULT_RESPONSE_TIMEOUT),
                media.get("heartbeat", Value::duration, ControlLink.DEFAULT_HEARTBEAT_INTERVAL));
    }

    private NamePattern names(String example) {
        Value endpoint = media.required("endpoint", example);
        var names = new NamePattern(endpoint.text(), media.get("first-span", key -> key.integer(0, 9999), 0));
        if (!names.isWildcard()
                && circuits.stream()
                                .map(cic -> names.nameOf(cic.value()))
                                .distinct()
                                .count()
                        < circuits.size()) {
            throw endpoint.complaint("gives two circuits the same name", "Add {span} to it, or use {cic}.");
        }
        return names;
    }

    private String circuitHost() {
        Value address = media.required("address", "127.0.0.1");
        InetAddress host = Addresses.host(address);
        if (host.isAnyLocalAddress()) {
            throw address.isNot("an address that can receive RTP", "Give the media converter's own address.");
        }
        return host.getHostAddress();
    }

    private int firstPort() {
        Value value = media.required("first-port", "40000");
        int first = value.integer(1, LAST_RTP_PORT);
        Cic highest = Collections.max(circuits);
        int last = StaticMediaMap.portOf(first, highest.value());
        if (last > LAST_RTP_PORT) {
            throw value.complaint(
                    "would give circuit " + highest + " port " + last, "Lower it, so that every port is below 65535.");
        }
        return first;
    }

    private List<Codec> codecs() {
        return media.get(
                "codecs",
                key -> key.nonEmptyList(codec -> codec.choice(Codec.class)).stream()
                        .distinct()
                        .toList(),
                Bearer.AUDIO.codecsAmong(List.of(Codec.PCMA, Codec.PCMU), law));
    }
}
