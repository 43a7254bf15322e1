package org.openmgcf.sip.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openmgcf.sip.directory.PeerAddress;
import org.openmgcf.sip.directory.PeerDirectory;
import org.openmgcf.sip.directory.Server;
import org.openmgcf.sip.header.HostPort;
import org.openmgcf.sip.message.Method;
import org.openmgcf.sip.message.SipRequest;
import org.openmgcf.sip.transport.Endpoint;
import org.openmgcf.sip.transport.Protocol;

class PeerDirectoryTest extends UserAgentFixture {
    private static final Endpoint A = ScriptedPeer.ADDRESS;
    private static final Endpoint B = ScriptedPeer.endpoint(Protocol.UDP, "192.0.2.2", 5060);
    private static final Endpoint C = ScriptedPeer.endpoint(Protocol.UDP, "192.0.2.3", 5060);
    private static final Duration INTERVAL = Duration.ofSeconds(10);

    private List<Server> inDns = List.of();

    @Test
    void ordersByPriorityThenDrawsByWeightAndSkipsWhatNoListenerReaches() {
        Endpoint otherFamily = ScriptedPeer.endpoint(Protocol.UDP, "2001:db8::1", 5060);
        inDns = List.of(
                new Server(20, 99, List.of(C, otherFamily)),
                new Server(10, 3, List.of(A)),
                new Server(10, 1, List.of(B)));
        PeerDirectory directory = directory(Optional.empty());

        List<List<Endpoint>> orders =
                Stream.generate(directory::usableEndpoints).limit(1000).toList();
        assertThat(orders).containsOnly(List.of(A, B, C), List.of(B, A, C));
        assertThat(Collections.frequency(orders, List.of(A, B, C))).isBetween(700, 800);
        directory.stop();
    }

    @Test
    void keepsTryingANameAndKeepsTheLastGoodResult() {
        PeerDirectory directory = directory(Optional.empty());
        assertThat(directory.usableEndpoints()).isEmpty();

        inDns = List.of(new Server(0, 0, List.of(A)));
        clock.advance(Duration.ofSeconds(5));
        inDns = List.of();
        clock.advance(Duration.ofHours(2));
        assertThat(directory.usableEndpoints()).containsExactly(A);
        assertThat(directory.includes(A.host())).isTrue();
        directory.stop();
    }

    @Test
    void aHostThatLeavesDnsGetsNoNewCallsAndIsHeardForAnHour() {
        inDns = List.of(new Server(0, 0, List.of(A)));
        PeerDirectory directory = directory(Optional.empty());
        inDns = List.of(new Server(0, 0, List.of(B)));

        clock.advance(Duration.ofSeconds(30));
        assertThat(directory.usableEndpoints()).containsExactly(B);
        assertThat(directory.includes(A.host())).isTrue();
        clock.advance(Duration.ofHours(1));
        assertThat(directory.includes(A.host())).isFalse();
        directory.stop();
    }

    @Test
    void anAddressIsDownAfter503OrSilenceUntilItGivesAnyOtherAnswer() {
        inDns = List.of(new Server(0, 0, List.of(A)));
        PeerDirectory directory = directory(Optional.of(INTERVAL));
        assertThat(directory.usableEndpoints()).containsExactly(A);

        clock.advance(Duration.ZERO);
        SipRequest options = peer.expects(Method.OPTIONS);
        assertThat(options.uri()).hasToString("sip:ims.example");
        peer.responds(options, 503);
        assertThat(directory.usableEndpoints()).isEmpty();

        clock.advance(INTERVAL);
        peer.responds(peer.expects(Method.OPTIONS), 404);
        assertThat(directory.usableEndpoints()).containsExactly(A);

        clock.advance(INTERVAL.plus(TIMEOUT));
        assertThat(peer.takeAll()).isNotEmpty().allMatch(line -> line.startsWith("OPTIONS"));
        assertThat(directory.usableEndpoints()).isEmpty();
        assertThat(directory.includes(A.host())).isTrue();
        directory.stop();
    }

    private PeerDirectory directory(Optional<Duration> probe) {
        var entry = new PeerDirectory.Entry("ims", new PeerAddress(Protocol.UDP, HostPort.of("ims.example")), probe);
        return new PeerDirectory(entry, environment, agent, (address, onFound, onFailure) -> {
            if (inDns.isEmpty()) {
                onFailure.accept("no such name");
            } else {
                onFound.accept(inDns);
            }
        });
    }
}
