package org.openmgcf.sigtran.m3ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openmgcf.sigtran.m3ua.Node.settings;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPAC_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.ASPUP_ACK;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DRST;
import static org.openmgcf.sigtran.m3ua.codec.MessageType.DUNA;
import static org.openmgcf.sigtran.m3ua.codec.NotifyStatus.ALTERNATE_ASP_ACTIVE;
import static org.openmgcf.sigtran.m3ua.codec.NotifyStatus.AS_ACTIVE;
import static org.openmgcf.sigtran.m3ua.codec.Tag.TRAFFIC_MODE_TYPE;
import static org.openmgcf.sigtran.m3ua.codec.TrafficMode.OVERRIDE;
import static org.openmgcf.sigtran.mtp.LinkStatus.State.ACTIVE;
import static org.openmgcf.sigtran.mtp.LinkStatus.State.DOWN;
import static org.openmgcf.sigtran.mtp.LinkStatus.State.STANDBY;
import static org.openmgcf.sigtran.mtp.RecordingUser.rlc;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openmgcf.sigtran.m3ua.codec.NotifyStatus;
import org.openmgcf.sigtran.mtp.PointCode;

class RedundancyTest {
    private final Node node = new Node(2);

    @AfterEach
    void leavesNothing() {
        node.closeAndCheckNothingIsLeft();
    }

    @Test
    void sharesTheLoadOfANodeThatSeizesOnlyTheOddCircuits() {
        ScriptedPeer first = node.connect(settings()).activates();
        ScriptedPeer second = node.connect(settings()).activates();

        IntStream.range(0, 8).forEach(index -> node.mtp.transfer(rlc(1, 2, 2 * index + 1)));

        assertThat(first.drain()).hasSize(4);
        assertThat(second.drain()).hasSize(4);
    }

    @Test
    void sharesTheLoadBetweenTwoStpsAndPausesOnlyWhenBothFail() {
        ScriptedPeer first = node.connect(settings()).activates();
        ScriptedPeer second = node.connect(settings()).activates();
        assertThat(sharesOf(first, second)).containsExactly(8, 8);

        first.disconnects();
        assertThat(sharesOf(first, second)).containsExactly(0, 16);
        assertThat(node.user.drain()).containsExactly("resume 2");

        second.sends(DUNA);
        assertThat(node.user.drain()).containsExactly("pause 2");
    }

    @Test
    void prefersAnUnrestrictedRouteAndThenTheBetterPriority() {
        ScriptedPeer backup = node.connect(settings().priority(1)).activates();
        ScriptedPeer main = node.connect(settings()).activates();
        assertThat(sharesOf(main, backup)).containsExactly(16, 0);
        main.sends(DRST);
        assertThat(sharesOf(main, backup)).containsExactly(0, 16);
        backup.sends(DUNA);
        assertThat(sharesOf(main, backup)).containsExactly(16, 0);

        assertThat(node.user.drain()).containsExactly("resume 2");
    }

    @Test
    void usesALinkOnlyForTheDestinationsBehindIt() {
        ScriptedPeer elsewhere =
                node.connect(settings().destinations(Set.of(new PointCode(3)))).activates();
        assertThat(node.user.drain()).isEmpty();

        ScriptedPeer stp = node.connect(settings()).activates();

        assertThat(sharesOf(elsewhere, stp)).containsExactly(0, 16);
    }

    @ParameterizedTest
    @EnumSource(names = {"AS_PENDING", "AS_INACTIVE", "INSUFFICIENT_ASP_RESOURCES"})
    void standsByWhenOverriddenUntilThePeerNeedsIt(NotifyStatus need) {
        ScriptedPeer stp = node.connect(settings().trafficMode(OVERRIDE)).activates();
        stp.sends(ALTERNATE_ASP_ACTIVE);
        stp.sends(AS_ACTIVE);
        node.clock.advance(Duration.ofMinutes(5));
        stp.expectsNothing();
        assertThat(node.states()).containsExactly(STANDBY);

        stp.sends(need);
        assertThat(stp.expects(ASPAC).number(TRAFFIC_MODE_TYPE)).hasValue(1);
        stp.sends(ASPAC_ACK);

        assertThat(node.user.drain()).containsExactly("resume 2", "pause 2", "resume 2");
    }

    @Test
    void holdsAnOverridingBackupBackUntilTheMainLinkFails() {
        ScriptedPeer main = node.connect(settings().trafficMode(OVERRIDE)).activates();
        ScriptedPeer backup =
                node.connect(settings().trafficMode(OVERRIDE).priority(1)).accepts();
        backup.expects(ASPUP);
        backup.sends(ASPUP_ACK);
        backup.expectsNothing();
        assertThat(node.states()).containsExactly(ACTIVE, STANDBY);

        main.disconnects();

        backup.expects(ASPAC);
        backup.sends(ASPAC_ACK);
        assertThat(node.states()).containsExactly(DOWN, ACTIVE);
    }

    @Test
    void doesNotFightAnotherNodeForTheTraffic() {
        ScriptedPeer first = node.connect(settings().trafficMode(OVERRIDE)).activates();
        ScriptedPeer second = node.connect(settings().trafficMode(OVERRIDE)).activates();

        first.sends(ALTERNATE_ASP_ACTIVE);
        second.sends(ALTERNATE_ASP_ACTIVE);

        first.expectsNothing();
        assertThat(node.states()).containsExactly(STANDBY, STANDBY);
    }

    /** How many of the 16 SLS values each peer gets. */
    private List<Integer> sharesOf(ScriptedPeer... peers) {
        IntStream.range(0, 16).forEach(cic -> node.mtp.transfer(rlc(1, 2, cic)));
        return Stream.of(peers).map(peer -> peer.drain().size()).toList();
    }
}
