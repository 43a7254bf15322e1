package org.openmgcf.isup.circuit;

import java.util.List;
import java.util.Optional;
import org.openmgcf.core.Environment;
import org.openmgcf.core.Octets;
import org.openmgcf.core.observe.Counter;
import org.openmgcf.isup.message.CicList;
import org.openmgcf.isup.message.IsupPacket;
import org.openmgcf.isup.message.MalformedIsupException;

/** The exchange at one point code, with all its trunks of one user part. It takes what MTP delivers, and finds the circuits by CIC. */
public final class AdjacentExchange {
    private final Environment environment;
    private final String name;
    private final List<CircuitGroup> groups;

    /**
     * @param name for the log
     * @throws IllegalArgumentException if there is no group, or two share a CIC
     */
    public AdjacentExchange(Environment environment, String name, List<CircuitGroup> groups) {
        if (groups.isEmpty()) {
            throw new IllegalArgumentException(name + " has no trunk");
        }
        this.environment = environment;
        this.name = name;
        this.groups = List.copyOf(groups);
        CicList taken = CicList.EMPTY;
        for (CircuitGroup group : groups) {
            CicList shared = taken.among(group.cics());
            if (!shared.isEmpty()) {
                throw new IllegalArgumentException("Two trunks to " + name + " have CIC " + shared.get(0));
            }
            taken = taken.plus(group.cics());
        }
    }

    /** Takes a message from the CIC on. A malformed one is reported and dropped. */
    public void receive(Octets octets) {
        try {
            receive(groups.get(0).settings().userPart().decode(octets));
        } catch (MalformedIsupException e) {
            environment.badInput().report(Counter.ISUP_MALFORMED, name, e.getMessage() + ": " + octets);
        }
    }

    public void receive(IsupPacket packet) {
        groups.forEach(CircuitGroup::heardFromFarEnd);
        // Any group can answer for a CIC that none has, and a group message may reach into several.
        CircuitGroup addressed = groupWith(packet.cic().value()).orElse(groups.get(0));
        addressed.dispatch(packet, this::circuit);
        addressed.flush();
        groups.forEach(CircuitGroup::flush);
    }

    public void pause() {
        groups.forEach(CircuitGroup::pause);
    }

    public void resume() {
        groups.forEach(CircuitGroup::resume);
    }

    public void userPartUnavailable() {
        groups.forEach(CircuitGroup::userPartUnavailable);
    }

    public void congested() {
        groups.forEach(CircuitGroup::congested);
    }

    private Optional<Circuit> circuit(long cic) {
        return groupWith(cic).flatMap(group -> group.circuit(cic));
    }

    private Optional<CircuitGroup> groupWith(long cic) {
        for (CircuitGroup group : groups) {
            if (group.cics().hasCode(cic)) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }
}
