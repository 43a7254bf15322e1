package org.openmgcf.isup.parameter;

/** The address presentation restricted indicator (Q.763 3.10). */
public enum Presentation {
    ALLOWED,
    RESTRICTED,
    NOT_AVAILABLE,
    RESTRICTED_BY_NETWORK
}
