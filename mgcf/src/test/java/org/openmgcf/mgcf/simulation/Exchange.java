package org.openmgcf.mgcf.simulation;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openmgcf.core.Environment;
import org.openmgcf.isup.circuit.CircuitGroup;
import org.openmgcf.isup.circuit.CircuitGroupSettings;
import org.openmgcf.isup.circuit.CircuitState;
import org.openmgcf.isup.circuit.IsupTimers;
import org.openmgcf.isup.circuit.SelectionOrder;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MalformedIsupException;
import org.openmgcf.isup.message.MessageType;
import org.openmgcf.sigtran.mtp.MtpMessage;
import org.openmgcf.sigtran.mtp.MtpService;
import org.openmgcf.sigtran.mtp.MtpUser;
import org.openmgcf.sigtran.mtp.PointCode;
import org.openmgcf.sigtran.mtp.ServiceIndicator;

/** The exchange at the far end of the trunk. Its link keeps order, and loses only messages that a timer guards. */
final class Exchange implements MtpService {
    private static final PointCode GATEWAY = new PointCode(1);
    private static final PointCode OWN = new PointCode(2);
    private static final List<Cic> CICS = Cic.range(1, 6);
    private static final Set<MessageType> GUARDED = Set.of(MessageType.ANM, MessageType.REL, MessageType.RLC);

    private final World world;
    private final Audit audit;
    private final CircuitGroup circuits;
    private final List<Telephone> telephones = new ArrayList<>();
    private final Duration delay;
    private final int lossPercent;
    private MtpUser gateway;

    Exchange(World world, Audit audit) {
        this.world = world;
        this.audit = audit;
        this.delay = ofMillis(world.oneOf(List.of(1, 20, 200)));
        this.lossPercent = world.oneOf(List.of(0, 0, 5));
        this.circuits = new CircuitGroup(
                Environment.seeded(world.clock, 0),
                new CircuitGroupSettings("exchange", CICS, SelectionOrder.ASCENDING, true, IsupTimers.STANDARD),
                this::send,
                (call, iam) -> newTelephone().ring(call));
    }

    void connectTo(MtpUser user) {
        gateway = user;
        circuits.resume();
        gateway.onResume(OWN);
        world.clock.advance(ofSeconds(1));
    }

    void call() {
        newTelephone().dial(circuits);
    }

    /** One circuit with RSC, or all with GRS. */
    void reset(Telephone telephone) {
        world.count(Outcome.RESET);
        circuits.reset(world.chance(70) ? List.of(new Cic(telephone.cic())) : CICS);
    }

    Stream<Telephone> telephones() {
        return telephones.stream().filter(Telephone::isInCall);
    }

    Map<CircuitState, Integer> circuitStates() {
        return circuits.countsByState();
    }

    @Override
    public boolean transfer(MtpMessage message) {
        try {
            IsupPacket packet = IsupPacket.decode(message.payload());
            world.note("ISUP out", packet);
            audit.onSent(packet.message());
            carry(packet, () -> circuits.receive(packet));
            return true;
        } catch (MalformedIsupException e) {
            throw new AssertionError(message.payload().toString(), e);
        }
    }

    private void send(IsupPacket packet) {
        carry(packet, () -> {
            world.note("ISUP in", packet);
            gateway.onTransfer(new MtpMessage(OWN, GATEWAY, 0, ServiceIndicator.ISUP, packet.encode()));
        });
    }

    private void carry(IsupPacket packet, Runnable delivery) {
        if (GUARDED.contains(packet.message().type()) && world.chance(lossPercent)) {
            world.note("ISUP lost", packet);
        } else {
            world.clock.schedule(delay, delivery);
        }
    }

    private Telephone newTelephone() {
        var telephone = new Telephone(world);
        telephones.add(telephone);
        return telephone;
    }
}
