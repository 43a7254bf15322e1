package org.openmgcf.tools.exchange;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openmgcf.isup.circuit.CircuitGroupSettings;
import org.openmgcf.isup.circuit.SelectionOrder;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.mapping.IsupNumbers;
import org.openmgcf.mgcf.mapping.IsupNumbers.Signals;
import org.openmgcf.mgcf.numbering.PhoneNumber;
import org.openmgcf.sigtran.LinkSettings;
import org.openmgcf.sigtran.m3ua.M3uaSettings;
import org.openmgcf.sigtran.mtp.PointCode;
import org.openmgcf.sigtran.mtp.SignallingPoint;
import org.openmgcf.sigtran.transport.Endpoint;
import org.openmgcf.sigtran.transport.TransportAddress;
import org.openmgcf.tools.audio.CircuitPort;

/** What a gateway's configuration says about one of its exchanges, turned round to be seen from that exchange. */
public record FarEnd(GatewayConfig gateway, PointCode pointCode) {

    SignallingPoint signallingPoint() {
        return new SignallingPoint(pointCode, gateway.ss7().network(), Set.of(gatewayPointCode()));
    }

    PointCode gatewayPointCode() {
        return gateway.ss7().pointCode();
    }

    List<CircuitGroupSettings> circuitGroups() {
        // Q.764 2.9.1.4: the higher point code controls the even circuits.
        boolean controlsEven = pointCode.compareTo(gatewayPointCode()) > 0;
        return trunks().map(trunk -> new CircuitGroupSettings(
                        trunk.name(),
                        trunk.circuits(),
                        opposite(trunk.selection()),
                        controlsEven,
                        gateway.timers().isup()))
                .toList();
    }

    /** @param first for every trunk; without it, only those behind an RTP bridge have audio */
    Map<Cic, CircuitPort> circuitPorts(Optional<InetSocketAddress> first) {
        var ports = new TreeMap<Cic, CircuitPort>();
        trunks().forEach(trunk -> first.or(() -> CircuitPort.firstBehindBridge(trunk))
                .ifPresent(address -> ports.putAll(CircuitPort.of(trunk, address))));
        return ports;
    }

    /** A number as this exchange signals it. */
    public Signals signals(PhoneNumber number) {
        return new IsupNumbers(gateway.numbering(), trunks().anyMatch(TrunkConfig::international)).toIsup(number);
    }

    /** The other end of each link that leads here. Links to the same address share one listener. */
    public List<LinkSettings> links() {
        var byEndpoint = new LinkedHashMap<Endpoint, LinkSettings>();
        for (LinkSettings link : gateway.ss7().links()) {
            Set<PointCode> behind = link.m3ua().destinations();
            if (behind.isEmpty() || behind.contains(pointCode)) {
                Endpoint endpoint = opposite(link.endpoint());
                byEndpoint.putIfAbsent(
                        endpoint, new LinkSettings(link.name(), link.transport(), endpoint, matching(link.m3ua())));
            }
        }
        return List.copyOf(byEndpoint.values());
    }

    private Stream<TrunkConfig> trunks() {
        return gateway.trunks().stream().filter(trunk -> trunk.pointCode().equals(pointCode));
    }

    private static SelectionOrder opposite(SelectionOrder order) {
        return switch (order) {
            case ASCENDING -> SelectionOrder.DESCENDING;
            case DESCENDING -> SelectionOrder.ASCENDING;
            case CONTROLLED_FIRST -> SelectionOrder.CONTROLLED_FIRST;
        };
    }

    private static Endpoint opposite(Endpoint endpoint) {
        if (endpoint instanceof Endpoint.Connect connect) {
            return Endpoint.listen(connect.remote());
        }
        TransportAddress listener = ((Endpoint.Listen) endpoint).local();
        boolean everywhere = listener.primary().getAddress().isAnyLocalAddress();
        return Endpoint.connect(everywhere ? TransportAddress.loopback(listener.port()) : listener);
    }

    private static M3uaSettings matching(M3uaSettings gateways) {
        M3uaSettings.Builder m3ua = M3uaSettings.builder()
                .priority(gateways.priority())
                .ipsp(gateways.ipsp())
                .auditInterval(Duration.ZERO);
        gateways.routingContext().ifPresent(m3ua::routingContext);
        gateways.networkAppearance().ifPresent(m3ua::networkAppearance);
        gateways.trafficMode().ifPresent(m3ua::trafficMode);
        return m3ua.build();
    }
}
