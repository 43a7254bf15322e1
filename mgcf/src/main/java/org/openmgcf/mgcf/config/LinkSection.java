package org.openmgcf.mgcf.config;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.sigtran.LinkSettings;
import org.openmgcf.sigtran.m3ua.M3uaSettings;
import org.openmgcf.sigtran.m3ua.codec.TrafficMode;
import org.openmgcf.sigtran.transport.Endpoint;
import org.openmgcf.sigtran.transport.Transport;
import org.openmgcf.sigtran.transport.TransportAddress;

/** Reads one entry of {@code ss7.links}. */
final class LinkSection {
    private static final List<String> KEYS = List.of(
            "name",
            "type",
            "transport",
            "remote",
            "local",
            "listen",
            "allow",
            "routing-context",
            "network-appearance",
            "asp-identifier",
            "traffic-mode",
            "priority",
            "destinations",
            "register",
            "ipsp",
            "t-ack",
            "heartbeat",
            "audit",
            "reconnect");
    private static final int M3UA_PORT = 2905;
    private static final int ANY_PORT = 0;
    private static final long MAX_UNSIGNED_32 = 0xFFFF_FFFFL;

    private LinkSection() {}

    static LinkSettings read(Value value, Names names) {
        Section link = value.section(KEYS);
        link.optional("type").ifPresent(type -> type.oneOf(List.of("m3ua")));
        String name = names.claim(link.required("name", "stp-a"));
        Transport transport = link.get("transport", key -> key.choice(Transport.class), Transport.SCTP);
        try {
            return new LinkSettings(name, transport, endpoint(link), m3ua(link));
        } catch (IllegalArgumentException e) {
            throw value.complaint("has settings that do not go together", e.getMessage() + ".");
        }
    }

    private static Endpoint endpoint(Section link) {
        Optional<Value> remote = link.optional("remote");
        Optional<Value> listen = link.optional("listen");
        if (remote.isPresent() == listen.isPresent()) {
            throw link.complaint(
                    "needs exactly one of remote and listen",
                    "Write \"remote: 127.0.0.1:2905\" to connect, or \"listen: 127.0.0.1:2905\" to accept.");
        }
        link.optional(remote.isPresent() ? "allow" : "local").ifPresent(misplaced -> {
            throw misplaced.complaint("does not apply to this link", "Use local with remote, and allow with listen.");
        });
        if (remote.isPresent()) {
            return new Endpoint.Connect(
                    address(remote.get(), M3UA_PORT), link.optional("local").map(local -> address(local, ANY_PORT)));
        }
        return new Endpoint.Listen(
                address(listen.orElseThrow(), M3UA_PORT),
                Set.copyOf(link.nested("allow").list(Addresses::host)));
    }

    private static TransportAddress address(Value value, int defaultPort) {
        List<InetSocketAddress> paths = value.nonEmptyList(item -> Addresses.socket(item, item.text(), defaultPort));
        if (paths.stream().map(InetSocketAddress::getPort).distinct().count() > 1) {
            throw value.complaint("has several ports", "Give every address of one association the same port.");
        }
        return new TransportAddress(
                paths.stream().map(InetSocketAddress::getAddress).toList(),
                paths.get(0).getPort());
    }

    private static M3uaSettings m3ua(Section link) {
        M3uaSettings.Builder m3ua = M3uaSettings.builder();
        link.optional("routing-context").map(LinkSection::unsigned32).ifPresent(m3ua::routingContext);
        link.optional("network-appearance").map(LinkSection::unsigned32).ifPresent(m3ua::networkAppearance);
        link.optional("asp-identifier").map(LinkSection::unsigned32).ifPresent(m3ua::aspIdentifier);
        link.optional("traffic-mode").map(key -> key.choice(TrafficMode.class)).ifPresent(m3ua::trafficMode);
        link.optional("priority").map(key -> key.integer(0, 255)).ifPresent(m3ua::priority);
        link.optional("register").map(Value::flag).ifPresent(m3ua::registersRoutingKey);
        link.optional("ipsp").map(Value::flag).ifPresent(m3ua::ipsp);
        link.optional("t-ack").map(Value::duration).ifPresent(m3ua::ackTimeout);
        link.optional("heartbeat").map(Value::durationOrOff).ifPresent(m3ua::heartbeat);
        link.optional("audit").map(Value::durationOrOff).ifPresent(m3ua::auditInterval);
        link.optional("reconnect").map(Value::duration).ifPresent(m3ua::maxReconnectDelay);
        return m3ua.destinations(Set.copyOf(link.nested("destinations").list(Ss7Config::pointCode)))
                .build();
    }

    private static long unsigned32(Value value) {
        return value.number(0, MAX_UNSIGNED_32);
    }
}
