package org.openmgcf.mgcf.config;

import java.util.List;
import org.openmgcf.mgcf.config.yaml.Section;
import org.openmgcf.mgcf.config.yaml.Value;

/**
 * Which transfers a SIP peer may ask for.
 *
 * @param local whether a target that our own routes reach is called without passing the peer
 * @param barred prefixes of the numbers to which no call may be transferred
 * @param limit how often one call may be transferred
 */
public record PeerTransfer(Refer refer, boolean local, List<String> barred, int limit) {
    static final PeerTransfer DEFAULT = new PeerTransfer(Refer.EXECUTE, false, List.of(), 10);

    /** What becomes of a REFER. */
    public enum Refer {
        EXECUTE,
        REJECT
    }

    PeerTransfer overriddenBy(Section section) {
        return new PeerTransfer(
                section.get("refer", value -> value.choice(Refer.class), refer),
                section.get("local", Value::flag, local),
                section.get("barred", value -> value.list(NumberingSection::prefix), barred),
                section.get("limit", value -> value.integer(1, 1000), limit));
    }
}
