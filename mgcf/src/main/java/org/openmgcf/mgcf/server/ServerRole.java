package org.openmgcf.mgcf.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openmgcf.appserver.b2bua.BackToBackAgent;
import org.openmgcf.appserver.transfer.Subscribers;
import org.openmgcf.appserver.transfer.TransferServer;
import org.openmgcf.appserver.transfer.TransferSettings;
import org.openmgcf.core.Environment;
import org.openmgcf.mgcf.admin.GatewayStatus;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.config.ServerConfig;
import org.openmgcf.mgcf.numbering.NumberingPlan;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.trace.CallLog;
import org.openmgcf.sip.directory.Locator;
import org.openmgcf.sip.directory.PeerDirectory;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.SipTransport;

/** The transfer server of a configuration, without its sockets. Use it on the call thread only. */
public final class ServerRole {
    private final ServerPeers peers;
    private final TransferServer server;
    private List<ServerConfig.Route> routes;
    private TransferSettings settings;

    /**
     * @param environment the server's own, so that its messages are traced apart from the gateway's
     * @param gateway gives the configuration, and numbers the calls of both roles
     * @param log absent if nothing is traced
     */
    public ServerRole(
            Environment environment,
            CallContext gateway,
            SipTransport transport,
            Locator locator,
            Consumer<CallRecord> records,
            Optional<CallLog> log) {
        GatewayConfig config = gateway.config();
        ServerConfig own = config.server().orElseThrow();
        routes = own.routes();
        settings = settingsOf(own, config.numbering());
        peers = new ServerPeers(
                own.peers(),
                peer -> new PeerDirectory(peer.name(), peer.address(), environment, transport, locator),
                this::peerFor);
        server = new TransferServer(
                environment,
                transport,
                config.timers().sip(),
                peers,
                gateway.intake(),
                () -> settings,
                gateway.calls()::nextId,
                new Accounts(gateway, peers, records, log));
    }

    /** The new users and rules apply to calls that are up, too. */
    public void reconfigure(GatewayConfig next) {
        ServerConfig own = next.server().orElseThrow();
        routes = own.routes();
        settings = settingsOf(own, next.numbering());
    }

    public GatewayStatus.ServerStatus status() {
        BackToBackAgent.Usage usage = server.agent().usage();
        return new GatewayStatus.ServerStatus(
                server.agent().takesCalls(),
                usage.calls(),
                usage.dialogs(),
                usage.transactions(),
                server.openSessions());
    }

    /** Where a new call to one of its peers would go, in order. */
    public List<Endpoint> endpointsOf(ServerConfig.Peer peer) {
        return peers.endpointsOf(peer.name());
    }

    public void refuseNewCalls() {
        server.agent().refuseNewCalls();
        peers.stopWatching();
    }

    public void clearAllCalls() {
        server.agent().clearAllCalls("the server is shutting down");
    }

    private Optional<String> peerFor(Uri target) {
        String address = settings.numbering().addressOf(target);
        return routes.stream()
                .filter(route -> route.targets().stream().anyMatch(pattern -> pattern.matches(address)))
                .findFirst()
                .map(ServerConfig.Route::peer);
    }

    private static TransferSettings settingsOf(ServerConfig config, NumberingPlan plan) {
        return new TransferSettings(
                new Subscribers(config.users()),
                new PlanNumbering(plan),
                config.sessionHost(),
                config.sessionLifetime(),
                config.thirdParty(),
                config.withoutRefer(),
                config.otherRefers(),
                config.wrongReferredBy());
    }
}
