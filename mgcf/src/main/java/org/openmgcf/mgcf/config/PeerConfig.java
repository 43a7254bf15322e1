package org.openmgcf.mgcf.config;

import java.net.InetAddress;
import java.util.List;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;
import org.openmgcf.sip.socket.Listener;
import org.openmgcf.sip.transport.Endpoint;

/**
 * One entry of {@code sip.peers}.
 *
 * @param otherHosts further hosts whose requests count as this peer's
 * @param offersPreconditions whether our offers to it carry RFC 3312's attributes
 */
public record PeerConfig(
        String name,
        Endpoint address,
        List<InetAddress> otherHosts,
        Overlap overlap,
        boolean offersPreconditions,
        Redirects redirects,
        DiversionHeader diversionHeader,
        PeerTransfer transfer) {

    /** How digits that follow the INVITE travel, in both directions (TS 29.163 annex G). */
    public enum Overlap {
        NONE,
        MULTIPLE_INVITE,
        IN_DIALOG
    }

    /** What becomes of a 3xx. */
    public enum Redirects {
        RELEASE,
        FOLLOW
    }

    /** The header in which the peer is told of diversions. Both are always understood. */
    public enum DiversionHeader {
        HISTORY_INFO,
        DIVERSION,
        BOTH
    }

    static PeerConfig read(Value value, Names names, List<Listener> listeners, PeerTransfer transfer) {
        Section peer = value.section(
                "name",
                "address",
                "also-from",
                "overlap",
                "preconditions",
                "redirects",
                "diversion-header",
                "transfer");
        return new PeerConfig(
                names.claim(peer.required("name", "ims")),
                address(peer.required("address", "udp://127.0.0.1:5070"), listeners),
                peer.nested("also-from").list(Addresses::host),
                peer.get("overlap", key -> key.choice(Overlap.class), Overlap.NONE),
                peer.get("preconditions", Value::flag, false),
                peer.get("redirects", key -> key.choice(Redirects.class), Redirects.RELEASE),
                peer.get("diversion-header", key -> key.choice(DiversionHeader.class), DiversionHeader.HISTORY_INFO),
                transfer.overriddenBy(peer.nested("transfer").section(TransferKeys.OF_PEER)));
    }

    private static Endpoint address(Value value, List<Listener> listeners) {
        Endpoint address = SipConfig.endpoint(value);
        boolean reachable = listeners.stream()
                .map(Listener::endpoint)
                .anyMatch(ours ->
                        ours.protocol() == address.protocol() && SipConfig.sameFamily(ours.host(), address.host()));
        if (!reachable) {
            throw value.complaint(
                    "no listener has this peer's protocol and IP version",
                    "Add a " + address.protocol().lowerCaseName()
                            + ":// address of the same IP version to sip.listen.");
        }
        return address;
    }
}
