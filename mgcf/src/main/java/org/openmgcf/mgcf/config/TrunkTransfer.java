package org.openmgcf.mgcf.config;

import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;

/**
 * What an exchange hears of transfers.
 *
 * @param notifies whether it is sent FAC or CPG
 * @param preventsLoops whether it is asked with LOP before two circuits are joined
 */
public record TrunkTransfer(boolean notifies, boolean preventsLoops) {
    static final TrunkTransfer DEFAULT = new TrunkTransfer(true, false);

    TrunkTransfer overriddenBy(Section section) {
        return new TrunkTransfer(
                section.get("notify", Value::flag, notifies),
                section.get("loop-prevention", Value::flag, preventsLoops));
    }
}
