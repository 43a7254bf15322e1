package org.openmgcf.mgcf;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openmgcf.core.Environment;
import org.openmgcf.core.overload.Intake;
import org.openmgcf.isup.parameter.Cause;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.mgcf.admin.GatewayStatus;
import org.openmgcf.mgcf.body.IsupBody;
import org.openmgcf.mgcf.call.Call;
import org.openmgcf.mgcf.call.CallContext;
import org.openmgcf.mgcf.call.Calls;
import org.openmgcf.mgcf.call.CurrentConfig;
import org.openmgcf.mgcf.call.Service;
import org.openmgcf.mgcf.config.ConfigChanges;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.config.PeerConfig;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.diversion.Diversion;
import org.openmgcf.mgcf.dtmf.DtmfRelay;
import org.openmgcf.mgcf.hold.Hold;
import org.openmgcf.mgcf.isdn.AccessElements;
import org.openmgcf.mgcf.isdn.Fallback;
import org.openmgcf.mgcf.overload.Quotas;
import org.openmgcf.mgcf.peer.Hairpin;
import org.openmgcf.mgcf.peer.Peers;
import org.openmgcf.mgcf.record.CallRecord;
import org.openmgcf.mgcf.record.Clearing;
import org.openmgcf.mgcf.setup.IncomingCircuits;
import org.openmgcf.mgcf.setup.PeerLimits;
import org.openmgcf.mgcf.setup.SipAdmission;
import org.openmgcf.mgcf.sipi.Encapsulation;
import org.openmgcf.mgcf.sipi.Tunnel;
import org.openmgcf.mgcf.supplementary.Supplements;
import org.openmgcf.mgcf.transfer.Transfers;
import org.openmgcf.mgcf.trunk.Exchanges;
import org.openmgcf.mgcf.trunk.Trunk;
import org.openmgcf.mgcf.trunk.Trunks;
import org.openmgcf.sigtran.mtp.MtpService;
import org.openmgcf.sigtran.mtp.MtpUser;
import org.openmgcf.sip.directory.Locator;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Status;
import org.openmgcf.sip.session.IncomingSession;
import org.openmgcf.sip.session.SessionListener;
import org.openmgcf.sip.session.SipApplication;
import org.openmgcf.sip.session.SipSettings;
import org.openmgcf.sip.session.UserAgent;
import org.openmgcf.sip.transaction.CallQueue;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.SipTransport;

/** The whole gateway without its sockets. One thread does everything with it. */
public final class Gateway {
    private final Calls calls = new Calls();
    private final Transfers transfers = new Transfers();
    private final Peers peers;
    private final CallContext context;
    private final SipAdmission sipAdmission;
    private final Exchanges exchanges;
    private final Trunks trunks;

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
                new CurrentConfig(config),
                peers,
                userAgent,
                calls,
                new Intake(environment, this::announceOverload),
                new Quotas(environment.clock()),
                this::servicesFor,
                records);
        sipAdmission = new SipAdmission(context, this::trunk);
        exchanges = new Exchanges(
                environment, mtp, config.ss7().pointCode(), config.timers().isup());
        trunks = new Trunks(
                environment.clock(), exchanges, mediaGateways, trunk -> new IncomingCircuits(context, trunk));
        trunks.replaceWith(config);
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
                GatewayStatus.TrunkStatus.of(trunks.atWork()));
    }

    public CallContext context() {
        return context;
    }

    public Trunks trunks() {
        return trunks;
    }

    /** Puts a configuration in force that {@link ConfigChanges} has accepted. No call is cleared. */
    public void reconfigure(GatewayConfig next) {
        // First, because only a media gateway's socket can still fail.
        trunks.replaceWith(next);
        peers.replaceWith(next.sip().peers(), calls.anyOfTheseGoesOn());
        context.current().replaceWith(next);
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
                && trunks.atWork().stream()
                        .anyMatch(trunk -> trunk.circuits().isReachable()
                                && (trunk.media().isAvailable() || trunk.media().openConnections() > 0)
                                && (trunk.circuits().freeCircuits() > 0
                                        || trunk.media().openConnections() > 0));
    }

    /**
     * Transfer comes before hold, because news of a transfer makes a retrieval needless. Encapsulation follows the
     * mappings, because it weighs what they have made against the message that was carried.
     */
    private List<Service> servicesFor(Call call) {
        var hold = new Hold(call);
        var services = new ArrayList<>(transfers.servicesFor(call, hold));
        services.add(hold);
        services.add(new Diversion(call));
        services.add(new DtmfRelay(call));
        services.addAll(Supplements.servicesFor(call, hold));
        services.addAll(
                List.of(new AccessElements(call), new Encapsulation(call), new Fallback(call), new Tunnel(call, hold)));
        services.add(new PeerLimits(call));
        return services;
    }

    /** Q.764 2.11: each REL then asks the exchange for fewer calls. */
    private void announceOverload(boolean overloaded) {
        trunks.atWork().forEach(trunk -> trunk.circuits().setOwnCongestionLevel(overloaded ? 1 : 0));
    }

    private Trunk trunk(String name) {
        return trunks.named(name);
    }

    private final class SipSide implements SipApplication {
        @Override
        public boolean isPeer(InetAddress host) {
            return peers.includes(host);
        }

        @Override
        public Optional<String> nameOf(Endpoint endpoint) {
            return peers.hostNameAt(endpoint);
        }

        @Override
        public boolean isTrusted(Endpoint source) {
            return peers.trusts(source);
        }

        @Override
        public boolean understands(Body body, Endpoint source) {
            return body.mediaType().equals(IsupBody.KIND.mediaType())
                    && peers.at(source)
                            .filter(peer -> peer.sipI() != PeerConfig.SipI.OFF)
                            .isPresent();
        }

        @Override
        public CallQueue queue() {
            return sipAdmission;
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
