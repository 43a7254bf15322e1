package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** All that follows the type of a message whose format Q.763 leaves open: PAM, CRG or an unrecognized one. */
public record OpaqueBody(Octets content) implements Parameter {
    /** It has no name on the wire, and no parameter has this code. */
    @Override
    public int code() {
        return 0;
    }

    @Override
    public String toString() {
        return "Body[" + content + "]";
    }
}
