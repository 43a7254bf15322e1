package org.openmgcf.mgcf.simulation;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.mgcf.simulation.SipParty.State.CALLING;
import static org.openmgcf.mgcf.simulation.SipParty.State.RINGING;
import static org.openmgcf.mgcf.simulation.SipParty.State.TALKING;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counters;
import org.openmgcf.isup.circuit.CircuitState;
import org.openmgcf.media.MediaStream;
import org.openmgcf.mgcf.Gateway;
import org.openmgcf.mgcf.admin.GatewayStatus;
import org.openmgcf.mgcf.config.GatewayConfig;
import org.openmgcf.mgcf.ladder.Media;
import org.openmgcf.sip.session.Usage;

/** One seed's gateway: a few bursts of moves, each followed by calm and a check, and then everyone hangs up. */
final class Run {
    private static final int BURSTS = 5;
    private static final int MOST_MOVES = 14;
    private static final int FIRST_PORT = 40000;

    /** Longer than the slowest chain of timers: a late answer, then a transfer's target that only rings. */
    private static final Duration CALM = ofMinutes(12);

    private static final Duration SESSION_INTERVAL = ofMinutes(30);

    /** With and without local transfers and loop prevention. */
    private static final List<GatewayConfig> CONFIGS =
            List.of(config(false, false), config(false, true), config(true, false), config(true, true));

    private final World world;
    private final Audit audit = new Audit();
    private final Media media = new Media();
    private final Network network;
    private final Exchange exchange;
    private final Environment environment;
    private final Gateway gateway;
    private final Users users;

    Run(World world) {
        this.world = world;
        GatewayConfig config = world.oneOf(CONFIGS);
        network = new Network(world, audit);
        exchange = new Exchange(world, audit);
        environment = Environment.seeded(world.clock, world.below(Integer.MAX_VALUE));
        gateway = new Gateway(environment, config, network, exchange, media::gatewayOf, audit::onRecord);
        users = new Users(
                world, network, exchange, config.sip().peers().get(0).transfer().local());
    }

    /** @return the gateway's counters */
    Counters play() {
        exchange.connectTo(gateway.mtpUser());
        for (int burst = 0; burst < BURSTS; burst++) {
            for (long calls = network.parties(TALKING).count(); calls < 2; calls++) {
                users.call();
            }
            for (int moves = 1 + world.below(MOST_MOVES); moves > 0; moves--) {
                world.clock.advance(world.pause());
                users.makeAMove();
            }
            settle();
            checkEveryCallTalks();
        }
        users.hangUpAll();
        settle();
        checkNothingIsLeft();
        return environment.counters();
    }

    private void settle() {
        world.clock.advance(CALM);
        if (network.hasEverFailed()) {
            // Only a probe or a session timer finds the dialog whose BYE was lost for good.
            network.parties(TALKING).forEach(SipParty::probe);
            world.clock.advance(SESSION_INTERVAL);
        }
        world.note("check", gateway.status());
    }

    private void checkEveryCallTalks() {
        List<Telephone> telephones = exchange.telephones().toList();
        List<SipParty> unmatched =
                new ArrayList<>(network.parties(CALLING, RINGING, TALKING).toList());
        for (Telephone telephone : telephones) {
            assertThat(telephone.isAnswered()).as("%s is answered", telephone).isTrue();
            int farPort = streamOf(telephone).remote().port();
            if (farPort > FIRST_PORT) {
                checkJoined(telephone, only(telephones, other -> portOf(other) == farPort));
            } else {
                SipParty party = only(unmatched, other -> other.audio.port == farPort && other.is(TALKING));
                unmatched.remove(party);
                checkJoined(telephone, party);
            }
        }
        assertThat(unmatched).as("SIP parties without a circuit").isEmpty();
        checkGatewayHolds(telephones.size());
        if (telephones.isEmpty()) {
            world.count(Outcome.SETTLED_WITH_ALL_FREED);
        }
    }

    private void checkJoined(Telephone telephone, SipParty party) {
        Audio audio = party.audio;
        world.count(telephone.isHolding() || audio.holding ? Outcome.SETTLED_ON_HOLD : Outcome.SETTLED_TALKING);
        checkDirections(telephone, audio.holding);
        assertThat(audio.gatewayPort).as("where %s sends", party).isEqualTo(portOf(telephone));
        assertThat(audio.sends).as("%s speaks", party).isEqualTo(!telephone.isHolding());
        assertThat(audio.receives).as("%s listens", party).isEqualTo(!audio.holding);
        assertThat(party.farIdentity()).as("whom %s talks to", party).contains(telephone.announcedNumber());
    }

    private void checkJoined(Telephone telephone, Telephone other) {
        world.count(Outcome.SETTLED_WITH_CIRCUITS_JOINED);
        checkDirections(telephone, other.isHolding());
        assertThat(streamOf(other).remote().port()).as("where %s sends", other).isEqualTo(portOf(telephone));
    }

    /** Audio flows both ways, except towards a user who holds. */
    private void checkDirections(Telephone telephone, boolean held) {
        MediaStream stream = streamOf(telephone);
        assertThat(stream.sends()).as("%s is heard", telephone).isEqualTo(!held);
        assertThat(stream.receives()).as("%s hears", telephone).isEqualTo(!telephone.isHolding());
        // While the telephone user holds, SDP may not show that the other side does too.
        if (!telephone.isHolding()) {
            assertThat(telephone.isHeld())
                    .as("%s is told it is held", telephone)
                    .isEqualTo(held);
        }
    }

    private void checkNothingIsLeft() {
        assertThat(network.parties(CALLING, RINGING, TALKING)).as("SIP parties").isEmpty();
        checkGatewayHolds(0);
        assertThat(gateway.status().sip()).isEqualTo(Usage.NONE);
        assertThat(exchange.circuitStates()).containsOnlyKeys(CircuitState.IDLE);
        assertThat(world.clock.pendingTimers()).as("timers").isZero();
        audit.checkRecords();
    }

    private void checkGatewayHolds(int calls) {
        GatewayStatus status = gateway.status();
        assertThat(status.calls()).as("calls").isEqualTo(calls);
        assertThat(status.sip().dialogs()).as("dialogs").isEqualTo(calls);
        assertThat(status.sip().subscriptions()).as("subscriptions").isZero();
        assertThat(status.trunks().get(0).mediaConnections()).as("media").isEqualTo(calls);
        assertThat(status.trunks().get(0).circuits()).as("circuits").isEqualTo(exchange.circuitStates());
    }

    private MediaStream streamOf(Telephone telephone) {
        return media.streamOn(telephone.cic()).orElseThrow(() -> new AssertionError(telephone + " has no stream"));
    }

    private static <T> T only(List<T> users, Predicate<T> isJoined) {
        List<T> joined = users.stream().filter(isJoined).toList();
        assertThat(joined).as("those of %s that a circuit is joined to", users).hasSize(1);
        return joined.get(0);
    }

    private static int portOf(Telephone telephone) {
        return FIRST_PORT + 2 * telephone.cic();
    }

    private static GatewayConfig config(boolean local, boolean loopPrevention) {
        return GatewayConfig.parse(
                "simulation.yaml", """
                sip:
                  listen: [udp://127.0.0.1:5060]
                  domain: ims.example.net
                  peers: [{name: ims, address: "udp://127.0.0.1:5070"}]
                ss7:
                  point-code: 1
                  links: [{name: stp, remote: "127.0.0.1:2905"}]
                trunks:
                  - {name: pstn, point-code: 2, circuits: 1-6, media: {address: 192.0.2.1, first-port: %d}}
                numbering: {country-code: 49}
                routes: [{from: ims, prefix: "%s", to: pstn}, {from: pstn, to: ims}]
                transfer: {local: %s, loop-prevention: %s}
                """.formatted(FIRST_PORT, World.TELEPHONES, local, loopPrevention));
    }
}
