package org.openmgcf.mgcf.mapping;

/** A generation of the cause tables. The gateway and whoever tests it must agree on one. */
public enum CauseProfile {
    /** Recent editions of TS 29.163. */
    LATE,
    /** TS 29.163 Release 7 and Q.1912.5, which TS 186 009 V2.1.1 tests. */
    EARLY,
    RFC3398
}
