package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** Data from one user to the other, beginning with its protocol discriminator (Q.763 3.61). */
public record UserToUserInformation(Octets content) implements Parameter {
    @Override
    public String toString() {
        return "UserToUserInformation[" + content + "]";
    }
}
