package org.openmgcf.isup.parameter;

/** Who vouches for a number (Q.763 3.10). */
public enum Screening {
    USER_NOT_VERIFIED,
    USER_VERIFIED_AND_PASSED,
    USER_VERIFIED_AND_FAILED,
    NETWORK_PROVIDED
}
