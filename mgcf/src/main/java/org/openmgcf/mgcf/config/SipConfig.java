package org.openmgcf.mgcf.config;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.sip.socket.Listener;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

/** The section {@code sip}. */
public record SipConfig(List<Listener> listeners, String domain, List<PeerConfig> peers) {
    private static final int DEFAULT_PORT = 5060;

    static SipConfig read(Value value, Names names, PeerTransfer transfer) {
        Section sip = value.section("listen", "advertise", "domain", "peers");
        List<InetAddress> advertised = sip.nested("advertise").list(Addresses::host);
        List<Listener> listeners =
                sip.required("listen", "[udp://127.0.0.1:5060]").nonEmptyList(item -> listener(item, advertised));
        return new SipConfig(
                listeners,
                sip.required("domain", "ims.example.net")
                        .matching(Addresses.HOST, "a domain", "Write a name such as ims.example.net."),
                sip.required("peers", "[{name: ims, address: udp://127.0.0.1:5070}]")
                        .nonEmptyList(peer -> PeerConfig.read(peer, names, listeners, transfer)));
    }

    static Endpoint endpoint(Value value) {
        String[] parts = value.text().split("://", 2);
        Protocol protocol = Optional.of(parts[0])
                .filter(scheme -> parts.length == 2)
                .flatMap(Protocol::named)
                .orElseThrow(() -> value.isNot(
                        "a SIP address", "Write udp:// or tcp:// and then the host, as in udp://127.0.0.1:5060."));
        return new Endpoint(protocol, Addresses.socket(value, parts[1], DEFAULT_PORT));
    }

    static boolean sameFamily(InetAddress one, InetAddress other) {
        return one.getAddress().length == other.getAddress().length;
    }

    private static Listener listener(Value value, List<InetAddress> advertised) {
        Endpoint endpoint = endpoint(value);
        Optional<InetAddress> told = advertised.stream()
                .filter(host -> sameFamily(host, endpoint.host()))
                .findFirst();
        if (told.isEmpty() && endpoint.host().isAnyLocalAddress()) {
            throw value.complaint(
                    "listens on every address, so Via and Contact have none to give",
                    "Set sip.advertise to the address at which peers reach the gateway.");
        }
        return new Listener(endpoint, told.orElse(endpoint.host()));
    }
}
