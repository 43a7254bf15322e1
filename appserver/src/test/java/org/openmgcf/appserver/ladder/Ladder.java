package org.openmgcf.appserver.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.openmgcf.appserver.b2bua.BackToBackAgent;
import org.openmgcf.appserver.b2bua.Ending;
import org.openmgcf.appserver.b2bua.Network;
import org.openmgcf.appserver.transfer.AddressPattern;
import org.openmgcf.appserver.transfer.CallListener;
import org.openmgcf.appserver.transfer.Numbering;
import org.openmgcf.appserver.transfer.ServedCall;
import org.openmgcf.appserver.transfer.Subscriber;
import org.openmgcf.appserver.transfer.Subscribers;
import org.openmgcf.appserver.transfer.TransferServer;
import org.openmgcf.appserver.transfer.TransferSettings;
import org.openmgcf.core.Environment;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.overload.Intake;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.transaction.SipTimers;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

/**
 * A transfer server among four phones under the virtual clock. Alice is a served user, and is barred from +49900. Every
 * test ends with a check that nothing is left.
 */
public abstract class Ladder {
    protected static final String SERVER = "sip:192.0.2.100:5060";
    protected static final String ACTIVE = "active;expires=60";
    protected static final String TERMINATED = "terminated;reason=noresource";

    /** A call as its two parties see it. */
    public record Talk(Line caller, Line callee) {}

    /** A call that is over. */
    public record Ended(ServedCall call, Ending ending) {}

    protected final VirtualClock clock = new VirtualClock();
    private final Wire wire = new Wire(clock);

    protected final Environment environment = Environment.seeded(clock, 1);
    protected final Intake intake = new Intake(environment, overloaded -> {});
    protected final Phone alice = new Phone(wire, "alice", 1);
    protected final Phone bob = new Phone(wire, "bob", 2);
    protected final Phone carol = new Phone(wire, "carol", 3);
    protected final Phone dave = new Phone(wire, "dave", 4);
    protected final List<Ended> ended = new ArrayList<>();
    protected final List<Subscriber> subscribers = new ArrayList<>(List.of(new Subscriber(
            List.of(AddressPattern.exactly(alice.uri()), AddressPattern.exactly("+4989111")),
            true,
            List.of(AddressPattern.between("+49900", "")))));
    protected final List<AddressPattern> withoutRefer = new ArrayList<>();

    protected Optional<HostPort> sessionHost = Optional.empty();
    protected TransferSettings.ThirdParty thirdParty = TransferSettings.ThirdParty.WHEN_NEEDED;
    protected TransferSettings.OtherRefers otherRefers = TransferSettings.OtherRefers.REJECT;
    protected TransferSettings.WrongReferredBy wrongReferredBy = TransferSettings.WrongReferredBy.REPLACE;

    private final World world = new World();
    private long calls;

    protected final TransferServer server = new TransferServer(
            environment, wire, SipTimers.DEFAULT, world, intake, this::settings, () -> ++calls, world);

    @AfterEach
    void leavesNothingBehind() {
        assertThat(wire.unread()).isEmpty();
        assertThat(server.agent().usage().calls()).as("calls").isZero();
        assertThat(server.agent().usage().dialogs()).as("dialogs").isZero();
        assertThat(server.openSessions()).as("session identifiers").isZero();
        assertThat(ended).hasSize((int) calls);
        clock.advance(Duration.ofSeconds(40));
        assertThat(wire.unread()).isEmpty();
        assertThat(server.agent().usage()).isEqualTo(BackToBackAgent.Usage.NONE);
        assertThat(clock.pendingTimers()).isZero();
    }

    protected void serve(Phone phone, boolean mayTransfer) {
        subscribers.add(new Subscriber(List.of(AddressPattern.exactly(phone.uri())), mayTransfer, List.of()));
    }

    protected Talk talk(Phone caller, Phone callee, String... inviteLines) {
        return answer(caller.calls(callee.uri(), inviteLines), callee.rings(), callee.sdp());
    }

    protected static Talk answer(Line caller, Line callee, String... lines) {
        callee.responds("INVITE", 200, lines);
        caller.expects(200);
        caller.acks();
        callee.expects("ACK");
        return new Talk(caller, callee);
    }

    protected static void hangUp(Line leaving, Line other) {
        leaving.sends("BYE");
        other.accepts("BYE");
        leaving.expects(200);
    }

    protected static void hangUp(Talk talk) {
        hangUp(talk.caller(), talk.callee());
    }

    /** Sends a REFER that the transferee accepts, and gives it as it arrived. */
    protected static Seen refer(Line transferor, Line transferee, String target, String... lines) {
        transferor.sends(
                "REFER",
                Stream.concat(Stream.of("Refer-To: <" + target + ">"), Stream.of(lines))
                        .toArray(String[]::new));
        Seen refer = transferee.expects("REFER");
        transferee.responds("REFER", 202);
        transferor.expects(202);
        return refer;
    }

    /** The transferee's last NOTIFY passes through. */
    protected static void report(Line transferee, Line transferor, String statusLine) {
        transferee.notifies(statusLine, TERMINATED);
        transferor.accepts("NOTIFY").with("Subscription-State", TERMINATED).saying(statusLine);
        transferee.expects(200);
    }

    /** The target of a consultative transfer, as Refer-To has it. */
    protected static String replacing(Phone target, Line consultation) {
        return target.uri() + ";method=invite?Replaces="
                + consultation.replaces().replace(";", "%3B").replace("=", "%3D") + "&Require=replaces";
    }

    protected long count(Counter counter) {
        return environment.counters().get(counter);
    }

    private TransferSettings settings() {
        return new TransferSettings(
                new Subscribers(subscribers),
                world,
                sessionHost,
                Duration.ofSeconds(30),
                thirdParty,
                withoutRefer,
                otherRefers,
                wrongReferredBy);
    }

    /** Users of ims.example are at their phones, and every number is Dave's. */
    private final class World implements Network, Numbering, CallListener {
        @Override
        public boolean isPeer(InetAddress host) {
            return host.getHostAddress().startsWith("192.0.2.");
        }

        @Override
        public Optional<String> nameOf(Endpoint peer) {
            return Optional.empty();
        }

        @Override
        public Optional<Endpoint> routeFor(Uri target) {
            return Stream.of(alice, bob, carol, dave)
                    .filter(phone ->
                            phone.uri().equals(target.toString()) || (phone == dave && !(target instanceof SipUri)))
                    .findFirst()
                    .map(phone -> new Endpoint(Protocol.UDP, phone.address));
        }

        @Override
        public Optional<String> numberIn(Uri uri) {
            return uri.telephoneSubscriber().map(TelUri::number).filter(number -> number.matches("\\+?\\d+"));
        }

        @Override
        public boolean isEmergencyNumber(Uri uri) {
            return numberIn(uri).equals(Optional.of("112"));
        }

        @Override
        public void onStarted(ServedCall call) {
            assertThat(call.call().callIds()).hasSize(2);
        }

        @Override
        public void onEnded(ServedCall call, Ending ending) {
            ended.add(new Ended(call, ending));
        }
    }
}
