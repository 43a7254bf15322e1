package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sip.session.ScriptedPeer.SDP;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.header.NameAddress;
import org.openmgcf.sip.header.Reason;
import org.openmgcf.sip.header.SipUri;
import org.openmgcf.sip.header.TelUri;
import org.openmgcf.sip.header.Uri;
import org.openmgcf.sip.message.Body;
import org.openmgcf.sip.message.HeaderNames;
import org.openmgcf.sip.message.Headers;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipMessage;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transaction.SipTimers;
import org.openmgcf.sip.transport.Endpoint;

/** A user agent under a virtual clock. Every test ends with a check that nothing is left. */
abstract class UserAgentFixture implements SipApplication {
    static final Duration T1 = Duration.ofMillis(500);
    static final Duration TIMEOUT = Duration.ofSeconds(32);
    static final Body OUR_SDP = Body.of(Body.SDP, ScriptedPeer.SDP_TEXT.replace("192.0.2.1", "192.0.2.9"));
    static final Headers CAUSE_16 = Headers.of(HeaderNames.REASON, Reason.q850(16));
    static final int MAX_TRANSACTIONS = 40;

    final VirtualClock clock = new VirtualClock();
    final Environment environment = Environment.seeded(clock, 1);
    final ScriptedPeer peer = new ScriptedPeer();
    final UserAgent agent =
            new UserAgent(environment, peer, new SipSettings(SipTimers.DEFAULT, MAX_TRANSACTIONS), this);
    final List<Session> sessions = new ArrayList<>();

    RecordingListener heard = new RecordingListener();
    Consumer<IncomingSession> onInvite = session -> {};
    boolean available = true;
    IncomingSession incoming;
    Session outgoing;

    @Override
    public boolean isPeer(InetAddress host) {
        return host.getHostAddress().startsWith("192.0.2.");
    }

    @Override
    public boolean isAvailable() {
        return available;
    }

    @Override
    public SessionListener onInvite(IncomingSession session) {
        incoming = session;
        sessions.add(session);
        onInvite.accept(session);
        return heard;
    }

    @AfterEach
    void leavesNothingBehind() {
        peer.expectsNothing();
        sessions.forEach(session -> session.hangUp(Headers.NONE));
        clock.advance(Duration.ofMinutes(2));
        assertThat(agent.usage()).isEqualTo(Usage.NONE);
        assertThat(clock.pendingTimers()).isZero();
    }

    ScriptedPeer.Leg offeredCall(String... headers) {
        ScriptedPeer.Leg leg = peer.newLeg();
        leg.sends("INVITE", headers);
        peer.expects(100);
        return leg;
    }

    ScriptedPeer.Leg confirmedIncomingCall(String... headers) {
        ScriptedPeer.Leg leg =
                offeredCall(Stream.concat(Stream.of(SDP), Stream.of(headers)).toArray(String[]::new));
        incoming.accept(Headers.NONE, OUR_SDP);
        leg.acks(peer.expects(200));
        heard.events.clear();
        return leg;
    }

    SipRequest call() {
        invite(ScriptedPeer.ADDRESS);
        return peer.expects(Method.INVITE);
    }

    void invite(Endpoint to) {
        Uri callee = SipUri.of(TelUri.of("+4989555"), HostPort.of("ims.example"));
        NameAddress caller = NameAddress.of(TelUri.of("+4930123"));
        outgoing = agent.invite(to, callee, caller, NameAddress.of(callee), Headers.NONE, OUR_SDP, heard);
        sessions.add(outgoing);
    }

    ScriptedPeer.Leg confirmedOutgoingCall(String... headers) {
        SipRequest invite = call();
        peer.responds(invite, 200, headers);
        peer.expects(Method.ACK);
        heard.events.clear();
        return peer.calleeOf(invite);
    }

    /** The times, in milliseconds from now, at which anything is sent. */
    List<Long> sendingTimesWithin(Duration time) {
        var times = new ArrayList<Long>();
        for (long millis = 100; millis <= time.toMillis(); millis += 100) {
            clock.advance(Duration.ofMillis(100));
            times.addAll(Collections.nCopies(peer.takeAll().size(), millis));
        }
        return times;
    }

    long count(Counter counter) {
        return environment.counters().get(counter);
    }

    static String header(SipMessage message, String name) {
        return String.join(", ", message.headers().all(name));
    }

    static String text(Octets octets) {
        return new String(octets.toArray(), StandardCharsets.UTF_8);
    }
}
