package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.message.SipResponse;
import org.openmgcf.sip.transaction.SipTimers;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Flow;
import org.openmgcf.sip.transport.Protocol;
import org.openmgcf.sip.transport.SipTransport;

/** Two user agents act at random over a network that loses, repeats and reorders. */
class LossyNetworkTest {
    @Property(tries = 1500, seed = "6026")
    void whateverHappensEachSessionEndsOnceAndNothingIsLeft(@ForAll long seed) {
        var random = new Random(seed);
        var clock = new VirtualClock();
        var left = new Party("192.0.2.1", clock, random);
        var right = new Party("192.0.2.2", clock, random);
        left.other = right;
        right.other = left;

        left.call();
        for (int step = 0; step < 20; step++) {
            clock.advance(Duration.ofMillis(random.nextInt(random.nextInt(8) == 0 ? 40_000 : 600)));
            (random.nextBoolean() ? left : right).act();
        }
        for (int round = 0; round < 2; round++) {
            Stream.of(left, right).flatMap(party -> party.calls.stream()).forEach(Call::hangUp);
            clock.advance(Duration.ofMinutes(3));
        }

        assertThat(List.of(left.agent.usage(), right.agent.usage())).containsOnly(Usage.NONE);
        assertThat(clock.pendingTimers()).isZero();
    }

    private static final class Party implements SipTransport, SipApplication {
        private final Endpoint endpoint;
        private final VirtualClock clock;
        private final Random random;
        private final int lossPercent;
        private final UserAgent agent;
        private final List<Call> calls = new ArrayList<>();
        private Party other;
        private Receiver receiver;

        Party(String host, VirtualClock clock, Random random) {
            this.endpoint = ScriptedPeer.endpoint(Protocol.UDP, host, 5060);
            this.clock = clock;
            this.random = random;
            this.lossPercent = random.nextInt(4) * 25;
            var settings = new SipSettings(
                    SipTimers.DEFAULT, SipSettings.DEFAULT.maxTransactions(), Optional.of(Duration.ofSeconds(90)));
            this.agent = new UserAgent(Environment.seeded(clock, random.nextLong()), this, settings, this);
        }

        void call() {
            var call = new Call(random);
            NameAddress anyone = NameAddress.of(TelUri.of("+1"));
            Headers without100rel = Headers.of("Supported", "timer");
            call.session = agent.invite(
                    other.endpoint,
                    anyone.uri(),
                    anyone,
                    anyone,
                    random.nextBoolean() ? Headers.NONE : without100rel,
                    UserAgentFixture.OUR_SDP,
                    call);
            calls.add(call);
        }

        void act() {
            List.copyOf(calls).forEach(Call::act);
        }

        @Override
        public boolean isPeer(InetAddress host) {
            return true;
        }

        @Override
        public SessionListener onInvite(IncomingSession session) {
            var call = new Call(random);
            call.session = session;
            calls.add(call);
            call.act();
            return call;
        }

        @Override
        public void deliverTo(Receiver attached) {
            receiver = attached;
        }

        @Override
        public Optional<Flow> flowTo(Endpoint remote) {
            return Optional.of(new Flow(endpoint.address(), remote));
        }

        @Override
        public void send(Flow flow, Octets message, Runnable onFailure) {
            for (int copies = random.nextInt(10) == 0 ? 2 : 1; copies > 0; copies--) {
                if (random.nextInt(100) >= lossPercent) {
                    clock.schedule(
                            Duration.ofMillis(random.nextInt(400)),
                            () -> other.receiver.onMessage(new Flow(other.endpoint.address(), endpoint), message));
                }
            }
        }
    }

    /** Acts from inside its callbacks too. */
    private static final class Call implements SessionListener {
        private final Random random;
        private final List<Modification> undecided = new ArrayList<>();
        private Session session;
        private boolean over;

        Call(Random random) {
            this.random = random;
        }

        void act() {
            int choice = random.nextInt(24);
            if (choice == 0) {
                hangUp();
            } else if (choice < 8) {
                var offer = Optional.of(new Content(Headers.NONE, UserAgentFixture.OUR_SDP));
                session.modify(choice < 5 ? Method.INVITE : Method.UPDATE, () -> offer, outcome -> hear());
            } else if (choice == 8) {
                session.info(Body.NONE, status -> hear());
            } else if (!undecided.isEmpty()) {
                undecided.remove(0).accept(Headers.NONE, UserAgentFixture.OUR_SDP);
            } else if (session instanceof IncomingSession incoming && choice < 14) {
                incoming.progress(180, Headers.NONE, choice < 12 ? Body.NONE : UserAgentFixture.OUR_SDP);
            } else if (session instanceof IncomingSession incoming) {
                incoming.accept(Headers.NONE, UserAgentFixture.OUR_SDP);
            }
        }

        void hangUp() {
            over = true;
            session.hangUp(Headers.NONE);
        }

        @Override
        public void onProgress(SipResponse response) {
            hear();
        }

        @Override
        public void onAnswered(SipResponse response) {
            hear();
        }

        @Override
        public void onConfirmed(SipRequest ack) {
            hear();
        }

        @Override
        public void onModification(Modification modification) {
            undecided.add(modification);
            hear();
        }

        @Override
        public void onEnded(Ending ending) {
            assertThat(session.phase()).isEqualTo(Phase.ENDED);
            hear();
            over = true;
        }

        private void hear() {
            assertThat(over).as("heard something after the end").isFalse();
            act();
        }
    }
}
