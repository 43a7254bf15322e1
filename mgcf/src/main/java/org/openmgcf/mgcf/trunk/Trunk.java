package org.openmgcf.mgcf.trunk;

import org.openmgcf.isup.circuit.CircuitGroup;
import org.openmgcf.media.MediaGateway;
import org.openmgcf.mgcf.config.TrunkConfig;
import org.openmgcf.mgcf.mapping.IsupIdentities;
import org.openmgcf.mgcf.mapping.IsupNumbers;

/** A trunk at work. */
public record Trunk(TrunkConfig config, CircuitGroup circuits, MediaGateway media, IsupNumbers numbers) {
    public String name() {
        return config.name();
    }

    public IsupIdentities identities() {
        return new IsupIdentities(numbers, config.caller());
    }
}
