package org.openmgcf.mgcf;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openmgcf.core.Environment;
import org.openmgcf.isup.circuit.IncomingCallHandler;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.mgcf.admin.GatewayStatus;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.call.Calls;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.diversion.Diversion;
import org.openmgcf.mgcf.hold.Hold;
import org.openmgcf.mgcf.mapping.IsupNumbers;
import org.openmgcf.mgcf.peer.Hairpin;
import org.openmgcf.mgcf.peer.Peers;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.routing.RoutingTable;
import org.openmgcf.mgcf.setup.IncomingCircuits;
import org.openmgcf.mgcf.setup.SipAdmission;
import org.openmgcf.mgcf.transfer.Transfers;
import org.openmgcf.mgcf.trunk.Exchanges;
import org.openmgcf.mgcf.trunk.MediaSupervision;
import org.openmgcf.mgcf.trunk.Trunk;
import org.openmgcf.sigtran.mtp.MtpService;
import org.openmgcf.sigtran.mtp.MtpUser;
import org.openmgcf.sip.directory.Locator;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.session.SipApplication;
import org.openmgcf.sip.session.SipSettings;
import org.openmgcf.sip.session.UserAgent;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.SipTransport;

/** The whole gateway without its sockets. One thread does everything with it. */
public final class Gateway {
    private final Map<String, Trunk> trunks = new LinkedHashMap<>();
    private final Calls calls = new Calls();
    private final Transfers transfers = new Transfers();
    private final Peers peers;
    private final CallContext context;
    private final SipAdmission sipAdmission;
    private final Exchanges exchanges;

    /** Without DNS, so each peer needs a literal address. */
    public Gateway(
            Environment environment,
            GatewayConfig config,
            SipTransport transport,
            MtpService mtp,
            Function<TrunkConfig, MediaGateway> mediaGateways,
            Consumer<CallRecord> records) {
        this(environment, config, transport, Locator.NONE, mtp, mediaGateways, records);
    }

    public Gateway(
            Environment environment,
            GatewayConfig config,
            SipTransport transport,
            Locator locator,
            MtpService mtp,
            Function<TrunkConfig, MediaGateway> mediaGateways,
            Consumer<CallRecord> records) {
        var settings = new SipSettings(
                config.timers().sip(),
                SipSettings.DEFAULT.maxTransactions(),
                config.sip().sessionInterval());
        var userAgent =
                new UserAgent(environment, new Hairpin(transport, environment.clock()), settings, new SipSide());
        peers = new Peers(config.sip().peers(), environment, userAgent, locator);
        context = new CallContext(
                environment,
                config,
                new RoutingTable(config.routes()),
                peers,
                userAgent,
                calls,
                this::servicesFor,
                records);
        sipAdmission = new SipAdmission(context, this::trunk);
        exchanges = new Exchanges(
                environment,
                mtp,
                config.ss7().pointCode(),
                config.trunks(),
                config.timers().isup(),
                this::callsFrom);
        for (TrunkConfig trunk : config.trunks()) {
            var numbers = new IsupNumbers(config.numbering(), trunk.international());
            trunks.put(
                    trunk.name(), new Trunk(trunk, exchanges.circuitsOf(trunk), mediaGateways.apply(trunk), numbers));
        }
        trunks.values().forEach(trunk -> trunk.media().start(new MediaSupervision(trunk.circuits())));
    }

    public MtpUser mtpUser() {
        return exchanges;
    }

    public GatewayStatus status() {
        return new GatewayStatus(
                isReady(),
                calls.areRefused(),
                calls.count(),
                context.userAgent().usage(),
                trunks.values().stream().map(GatewayStatus.TrunkStatus::of).toList());
    }

    public void refuseNewCalls() {
        calls.refuseNew();
        peers.stopWatching();
    }

    public void clearAllCalls() {
        calls.clearAll(Clearing.byGateway(
                Cause.TEMPORARY_FAILURE, Status.SERVICE_UNAVAILABLE, "the gateway is shutting down"));
    }

    // A trunk whose circuits are all busy is still at work.
    private boolean isReady() {
        return !calls.areRefused()
                && trunks.values().stream()
                        .anyMatch(trunk -> trunk.circuits().isReachable()
                                && (trunk.circuits().freeCircuits() > 0
                                        || trunk.media().openConnections() > 0));
    }

    /** Transfer comes before hold, because news of a transfer makes a retrieval needless. */
    private List<Service> servicesFor(Call call) {
        var hold = new Hold(call);
        var services = new ArrayList<>(transfers.servicesFor(call, hold));
        services.add(hold);
        services.add(new Diversion(call));
        return services;
    }

    private IncomingCallHandler callsFrom(TrunkConfig trunk) {
        return new IncomingCircuits(context, () -> trunk(trunk.name()));
    }

    private Trunk trunk(String name) {
        return Objects.requireNonNull(trunks.get(name));
    }

    private final class SipSide implements SipApplication {
        @Override
        public boolean isPeer(InetAddress host) {
            return peers.includes(host);
        }

        @Override
        public Optional<String> nameOf(Endpoint endpoint) {
            return peers.at(endpoint).flatMap(peer -> peer.address().name());
        }

        @Override
        public boolean isAvailable() {
            return isReady();
        }

        @Override
        public SessionListener onInvite(IncomingSession session) {
            return sipAdmission.admit(session);
        }
    }
}
