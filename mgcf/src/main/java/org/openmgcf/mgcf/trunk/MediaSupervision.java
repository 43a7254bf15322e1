package org.openmgcf.mgcf.trunk;

import java.util.List;
import org.openmgcf.isup.circuit.BlockingReason;
import org.openmgcf.isup.circuit.CircuitGroup;
import org.openmgcf.isup.message.Cic;
import org.openmgcf.media.MediaGateway;

/** A circuit that can have no media is blocked for hardware failure, which also clears its call (Q.764 2.8.2). */
public record MediaSupervision(CircuitGroup circuits) implements MediaGateway.Watcher {

    @Override
    public void onOutOfService(List<Integer> cics, String why) {
        circuits.block(cics.stream().map(Cic::new).toList(), BlockingReason.HARDWARE_FAILURE);
    }

    @Override
    public void onInService(List<Integer> cics) {
        circuits.unblock(cics.stream().map(Cic::new).toList(), BlockingReason.HARDWARE_FAILURE);
    }
}
