package org.openmgcf.isup.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.openmgcf.isup.message.MessageType.IAM;
import static org.openmgcf.isup.message.Samples.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.core.time.VirtualClock;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupMessage;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MessageType;

class AdjacentExchangeTest {
    private final Environment environment = Environment.seeded(new VirtualClock(), 1);
    private final List<String> sent = new ArrayList<>();
    private final List<String> events = new ArrayList<>();
    private final CircuitGroup low = group("low", 1, 2);
    private final AdjacentExchange exchange =
            new AdjacentExchange(environment, "0-0-2", List.of(low, group("high", 4, 5)));

    @BeforeEach
    void start() {
        exchange.resume();
        exchange.receive(Octets.hex("0100 29 01 02 01 00"));
        exchange.receive(Octets.hex("0400 29 01 02 01 00"));
        sent.clear();
    }

    @Test
    void aGroupResetAcrossTwoTrunksAndAGapGetsOneAcknowledgement() {
        exchange.receive(new IsupPacket(new Cic(2), sample(IAM)));
        exchange.receive(new IsupPacket(new Cic(5), sample(IAM)));

        exchange.receive(Octets.hex("0000 17 01 01 1f"));

        assertThat(sent).containsExactly("00002901051f00000000");
        assertThat(events).containsExactly("low CIC 2", "high CIC 5", "low RESET", "high RESET");
    }

    @Test
    void groupBlockingIsAcknowledgedOnlyForCircuitsThatExist() {
        exchange.receive(Octets.hex("0100 18 00 01 02 04 1f"));

        assertThat(sent).containsExactly("01001a000102041b");
    }

    @Test
    void anIamForAnUnknownCircuitGetsUcicAndAUcicGetsNothing() {
        exchange.receive(new IsupPacket(new Cic(3), sample(IAM)));
        exchange.receive(Octets.hex("0300 2e"));

        assertThat(sent).containsExactly("03002e");
        assertThat(environment.counters().get(Counter.ISUP_UNEQUIPPED)).isEqualTo(2);
    }

    @Test
    void malformedOctetsAreCountedAndTouchNoCall() {
        exchange.receive(new IsupPacket(new Cic(1), sample(IAM)));
        exchange.receive(Octets.hex("0100 0c 02"));

        assertThat(environment.counters().get(Counter.ISUP_MALFORMED)).isEqualTo(1);
        assertThat(events).containsExactly("low CIC 1");
        assertThat(sent).isEmpty();
    }

    @Test
    void aListenerThatThrowsKeepsNoOtherTrunkFromPausing() {
        low.seize(sample(IAM), release -> {
            throw new IllegalStateException();
        });
        exchange.receive(new IsupPacket(new Cic(5), sample(IAM)));

        exchange.pause();

        assertThat(events).containsExactly("high CIC 5", "high SIGNALLING_LOST");
    }

    @Test
    void noRunOfDamagedMessagesThrowsOrLeavesACircuitBeyondTheReachOfAReset() {
        var random = new Random(764);
        MessageType[] types = MessageType.values();
        for (int step = 0; step < 30_000; step++) {
            IsupMessage message = sample(types[random.nextInt(types.length)]);
            byte[] octets =
                    new IsupPacket(new Cic(random.nextInt(7)), message).encode().toArray();
            octets[random.nextInt(octets.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE + 4));
            exchange.receive(Octets.copyOf(octets));
        }

        low.reset(low.settings().cics());
        exchange.receive(Octets.hex("0100 29 01 02 01 00"));

        assertThat(low.freeCircuits()).isEqualTo(2);
    }

    @Test
    void refusesTrunksThatShareACircuit() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> new AdjacentExchange(environment, "0-0-2", List.of(group("a", 1, 2), group("b", 2, 3))))
                .withMessage("Two trunks to 0-0-2 have CIC 2");
    }

    private CircuitGroup group(String name, int first, int last) {
        var settings = new CircuitGroupSettings(
                name, Cic.range(first, last), SelectionOrder.ASCENDING, true, IsupTimers.STANDARD);
        return new CircuitGroup(
                environment, settings, packet -> sent.add(packet.encode().toString()), (call, iam) -> {
                    events.add(call.toString());
                    return release -> events.add(name + " " + release.reason());
                });
    }
}
